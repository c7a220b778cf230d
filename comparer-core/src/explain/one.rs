/// An item of either side.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum One<A, B> {
    Left(A),
    Right(B),
}

impl<A, B> One<A, B> {
    pub(crate) fn map<X, Y>(
        self,
        left: impl FnOnce(A) -> X,
        right: impl FnOnce(B) -> Y,
    ) -> One<X, Y> {
        match self {
            Self::Left(a) => One::Left(left(a)),
            Self::Right(b) => One::Right(right(b)),
        }
    }

    pub(crate) fn either<T>(self, left: impl FnOnce(A) -> T, right: impl FnOnce(B) -> T) -> T {
        let (One::Left(value) | One::Right(value)) = self.map(left, right);
        value
    }
}

impl<A, B> One<Option<A>, Option<B>> {
    pub(super) fn transpose(self) -> Option<One<A, B>> {
        self.either(|a| a.map(One::Left), |b| b.map(One::Right))
    }
}

impl<A: Iterator, B: Iterator> Iterator for One<A, B> {
    type Item = One<A::Item, B::Item>;

    fn next(&mut self) -> Option<Self::Item> {
        match self {
            Self::Left(a) => a.next().map(One::Left),
            Self::Right(b) => b.next().map(One::Right),
        }
    }
}
