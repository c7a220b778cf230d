//! Runs the `import` program as its users do.

mod csv;
mod damage;
mod database;
mod dates;
mod headers;
mod job;
mod runner;
mod stops;
mod xlsx;
mod xml;
