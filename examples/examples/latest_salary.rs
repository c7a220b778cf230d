//! The latest salary of each employee.

use comparer_core::prelude::*;
use jiff::civil::{Date, date};

#[derive(KeyComparer)]
#[comparer(ByEmployee(employee))]
struct Salary {
    employee: &'static str,
    since: Date,
    amount: u32,
}

fn main() {
    let history = [
        Salary { employee: "Ann", since: date(2025, 5, 1), amount: 5200 },
        Salary { employee: "Bo", since: date(2024, 4, 1), amount: 4100 },
        Salary { employee: "Ann", since: date(2024, 4, 1), amount: 4800 },
        Salary { employee: "Bo", since: date(2025, 6, 1), amount: 4500 },
    ];

    let latest: Vec<&Salary> =
        history.iter().distinct_max_by_key(ByEmployee, |salary| salary.since).collect();

    for Salary { employee, since, amount } in &latest {
        println!("{employee}: {amount} since {since}");
    }
    assert!(latest.iter().map(|salary| salary.amount).eq([5200, 4500]));
}
