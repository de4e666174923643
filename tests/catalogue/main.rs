//! The SI catalogue: exact definitions, defaults and names, and NIST's tables as the oracle.

mod by_field;
mod codata;
mod contents;
mod defaults;
mod identities;
mod lookup;
mod nist_b8;
mod nist_b9;
mod rows;
