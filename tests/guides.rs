//! Runs the code in the README and in `docs/` as doctests.

macro_rules! guides {
    ($($name:ident $path:literal)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

guides! {
    readme "../README.md"
    comparison "../docs/comparison.md"
    derive "../docs/derive.md"
    key_bytes "../docs/key_bytes.md"
    operators "../docs/operators.md"
    performance "../docs/performance.md"
    recipes "../docs/recipes.md"
    rules "../docs/rules.md"
    scale "../docs/scale.md"
    serialized "../docs/serialized.md"
    trees "../docs/trees.md"
}
