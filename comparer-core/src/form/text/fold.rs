//! Unicode's full case folding of characters outside ASCII, in two look-ups.

/// The first and the last letter of a run, the distance between its letters, and the first one's folding.
/// Each later letter folds alike, but for the start of its folding, which is as far on as the letter is.
const RUNS: &[(u32, u32, u32, &[u32])] = include!("foldings.in");

/// Letters are looked up in pages of this many.
const PAGE: usize = 64;

const PAGES: usize = RUNS[RUNS.len() - 1].1 as usize / PAGE + 1;

/// The number of each page among those with a folding, from one. Then for each letter of those pages,
/// the number of its run, from one.
static TABLE: ([u8; PAGES], [[u16; PAGE]; 64]) = {
    let (mut pages, mut runs, mut used) = ([0; PAGES], [[0; PAGE]; 64], 0);
    let mut run = 0_u16;
    while (run as usize) < RUNS.len() {
        let (mut letter, last, step, _) = RUNS[run as usize];
        run += 1;
        while letter <= last {
            let page = &mut pages[letter as usize / PAGE];
            if *page == 0 {
                used += 1;
                *page = used;
            }
            runs[*page as usize][letter as usize % PAGE] = run;
            letter += step;
        }
    }
    (pages, runs)
};

/// Writes the character's folding. ASCII comes out as it is.
#[inline]
pub(super) fn fold(c: char, mut write: impl FnMut(char)) {
    let page = TABLE.0.get(c as usize / PAGE).copied().unwrap_or(0);
    let run = usize::from(TABLE.1[usize::from(page)][c as usize % PAGE]);
    let Some((first, _, _, folded)) = RUNS.get(run.wrapping_sub(1)) else { return write(c) };
    let mut distance = u32::from(c) - first;
    for code in *folded {
        write(char::from_u32(code + core::mem::take(&mut distance)).unwrap_or(c));
    }
}
