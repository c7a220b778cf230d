//! The guides: one topic a page, with whole programs.

// Each page is a link to the one copy in `docs/`, whose code the `tests` package runs. A page defines its
// links as files, for the repository. The first definition of a label wins, so these come before.
macro_rules! pages {
    ($($name:ident $path:literal)*) => {$(
        #[doc = include_str!("../guide/links.md")]
        #[doc = include_str!($path)]
        pub mod $name {}
    )*};
}

pages! {
    architecture "../guide/architecture.md"
    comparison "../guide/comparison.md"
    derive "../guide/derive.md"
    key_bytes "../guide/key_bytes.md"
    operators "../guide/operators.md"
    performance "../guide/performance.md"
    recipes "../guide/recipes.md"
    rules "../guide/rules.md"
    scale "../guide/scale.md"
    serialized "../guide/serialized.md"
    trees "../guide/trees.md"
}
