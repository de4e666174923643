//! Information: data and its transmission.

crate::system_part! {
    /// An amount of data: dimensionless, but a type of its own.
    kind Information: Dimensionless;
    /// Data per time.
    #[alias(DataRate, BitRate)]
    dimension InformationRate = Information / Time;

    /// One binary digit. The symbol "b" is the barn.
    #[prefixes(kilo..quetta, binary)]
    unit bit "bit": Information = 1;
    /// Eight bits. A kilobyte is 1000 of them and a kibibyte 1024.
    #[prefixes(kilo..quetta, binary)]
    unit byte "B" = 8 * bit;
    /// Eight bits, as networking standards say.
    #[prefixes(kilo..tera, kibi, mebi, gibi, tebi)]
    unit octet "o" = 8 * bit;
    /// Four bits: one hexadecimal digit.
    #[alias(nybble)]
    unit nibble = 4 * bit;
    /// Two bits.
    unit crumb = 2 * bit;
    /// The information in one of two equally likely outcomes.
    unit shannon "Sh" = bit;
    /// The natural unit of information: 1/ln 2 bits.
    #[alias(natural_unit_of_information)]
    #[rounded]
    unit nat "nat" = 1.442695040888963407359924681001892137 * bit;
    /// One ternary digit: log₂ 3 bits.
    #[rounded]
    unit trit = 1.584962500721156181453738943947816509 * bit;
    /// One decimal digit: log₂ 10 bits.
    #[alias(ban, dit)]
    #[rounded]
    unit hartley "Hart" = 3.321928094887362347870319429489390176 * bit;
    /// A tenth of a hartley, for weights of evidence.
    unit deciban = hartley / 10;
    #[alias(bits_per_second)]
    #[prefixes(kilo..tera)]
    unit bit_per_second "bps" = bit / second;
    #[alias(bytes_per_second)]
    unit byte_per_second = byte / second;
    /// One symbol per second: a frequency, since a symbol may carry any number of bits.
    #[prefixes(kilo..giga)]
    unit baud "Bd" = second^-1;
}
