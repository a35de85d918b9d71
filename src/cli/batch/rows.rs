//! The rows that belong to this run.

use super::paths::{shown, unreadable};
use crate::cli::status::Failure;
use crate::input::table::{Row, Table};
use std::path::PathBuf;
use std::str::FromStr;

/// Every `count`-th row, from the row `number`.
#[derive(Clone, Copy)]
pub struct Shard {
    number: u64,
    count: u64,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('/').and_then(|(k, n)| k.parse().ok().zip(n.parse().ok()));
        match parts {
            Some((number, count)) if (1..=count).contains(&number) => Ok(Self { number, count }),
            _ => Err("write K/N with K from 1 to N, as in 3/8"),
        }
    }
}

/// The rows of one shard of a table. They end at the first failure to read.
pub(super) struct Rows {
    /// `None` once it has ended, since a terminal would give more after its end of file.
    table: Option<Table>,
    path: PathBuf,
    shard: Shard,
    /// The rows of all shards that have been read.
    count: u64,
    /// A row of this shard that has been read and comes next.
    held: Option<Row>,
}

impl Rows {
    /// Fails if the table has no row at all. One shard may well have none.
    pub fn new(table: Table, path: PathBuf, shard: Option<Shard>) -> Result<Self, Failure> {
        let shard = shard.unwrap_or(Shard { number: 1, count: 1 });
        let mut rows = Self { table: Some(table), path, shard, count: 0, held: None };
        rows.held = rows.next().transpose()?;
        if rows.count == 0 {
            return Err(Failure::bad_input(format!("{} has no rows", shown(&rows.path))));
        }
        Ok(rows)
    }

    /// Makes `row` come next again.
    pub fn put_back(&mut self, row: Row) {
        self.held = Some(row);
    }
}

impl Iterator for Rows {
    type Item = Result<Row, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.held.is_none() {
            match self.table.as_mut()?.next_row() {
                Ok(Some(row)) => {
                    self.held =
                        (self.count % self.shard.count + 1 == self.shard.number).then_some(row);
                    self.count += 1;
                }
                end => {
                    self.table = None;
                    return end.err().map(|error| Err(unreadable(&self.path, &error)));
                }
            }
        }
        self.held.take().map(Ok)
    }
}
