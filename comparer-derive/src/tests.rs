//! A macro's entry points run only inside the compiler, so this test is inside the crate.

use fastrand::Rng;
use proc_macro2::TokenStream;
use quote::quote;

const WORDS: &str = "a b c 0 1 0.1 1. 1e3 0u8 99999999999 r#type self Self _ crate for as pub const \
    ord explain bytes Desc Eq PartialEq also vis doc bound By Row T A B in String u8 f64 'a '_ 'static \"T:Eq\" \"\" \"(\" . .. ! : :: , , , = < > -> & ; # -";

fn noise(rng: &mut Rng, depth: u32) -> String {
    let words: Vec<&str> = WORDS.split_whitespace().collect();
    let token = |rng: &mut Rng| match rng.u8(..12) {
        0 | 1 if depth > 0 => format!("({})", noise(rng, depth - 1)),
        2 if depth > 0 => format!("[{}]", noise(rng, depth - 1)),
        _ => words[rng.usize(..words.len())].to_owned(),
    };
    (0..rng.usize(..4)).map(|_| token(rng)).collect::<Vec<_>>().join(" ")
}

#[test]
fn random_tokens_never_panic_and_always_give_a_comparer_or_an_error() {
    let items = [
        quote!(
            struct S<'a, T> {
                a: &'a str,
                b: T,
                r#type: u8,
            }
        ),
        quote!(
            #[repr(packed)]
            struct S(u8, (u8, u8));
        ),
        quote!(
            enum S {
                A { a: u8 },
                B(u8),
                C,
            }
        ),
        quote!(
            enum S {}
        ),
        quote!(union S { a: u8 }),
    ];
    let shapes = [
        "?",
        "By(?)",
        "By(a, ?)",
        "By(a: ?)",
        "By(a as ?)",
        "By(..), ?",
        "By(..), also(?)",
        "By(a), also(Row(?))",
        "By(..), vis = ?",
        "By(f(?)), explain, bytes",
        "By(..: ?)",
        "Self(?), impl(Eq, Hash, Ord)",
        "Self(..), impl(?)",
        "in ?",
        "in a::By(?), ?",
        "in By(A.?, !B.?, ..)",
        "By { ? }, ?",
        "By { !?, for<?> S<T>: ? }",
        "By { ?: ?, ? }",
        "By: ? = ?",
    ];
    let mut rng = Rng::with_seed(1);
    let (mut accepted, mut refused) = (0, 0);
    for _ in 0..3000 {
        let text = shapes[rng.usize(..shapes.len())].replace('?', &noise(&mut rng, 2));
        let tokens: TokenStream = text.parse().expect("the brackets are balanced");
        let foreign: TokenStream = text.replacen("By(", "By for S(", 1).parse().expect("as above");
        let item = &items[rng.usize(..items.len())];
        for output in [
            crate::expand_derive(quote!(#[comparer(#tokens)] #item)),
            crate::expand_foreign(foreign),
        ] {
            let output = output.to_string();
            if output.contains("compile_error") {
                refused += 1;
            } else {
                assert!(
                    ["AnyComparer for", "PartialEq for", "Node <"]
                        .iter()
                        .any(|head| output.contains(head)),
                    "no outcome for `{text}`"
                );
                accepted += 1;
            }
        }
    }
    assert!(accepted > 200 && refused > 200, "{accepted} accepted, {refused} refused");
}
