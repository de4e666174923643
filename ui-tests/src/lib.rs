//! What must not compile is in `cases/`, a folder for each topic, beside its exact message.
//!
//! Each case states what its message must say, in lines that begin `//~`. The snapshots are those
//! of the compiler that `tests/ui.rs` names; refresh them with `TRYBUILD=overwrite`, and read them.
