mod checker;
mod collections;
mod numbers;
mod text;
mod wrappers;
