//~ cannot have the size `Axes<0>`
engmath::tensor::frame!(Nowhere: 0);

fn main() {}
