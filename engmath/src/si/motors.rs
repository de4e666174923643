//! Motors: the constants that join a circuit to a shaft.

crate::system_part! {
    /// A motor's torque per current. It is a magnetic flux per angle.
    dimension TorqueConstant = Torque / Current;
    /// A motor's induced voltage per angular velocity.
    dimension BackEmfConstant = TorqueConstant;
    /// A motor's angular velocity per voltage: its Kv.
    dimension SpeedConstant = AngularVelocity / Voltage;
}
