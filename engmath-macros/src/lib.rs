//! The implementation of `engmath::system_of_units!`.
