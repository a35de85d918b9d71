//! Text to statements. Every system's spelling of one thing becomes the same tree here.

mod atom;
mod latex;
mod lexer;
mod literal;
mod parser;
mod sentence;
mod statement;
mod token;
pub mod transcript;
mod tree;

pub use latex::is_greek;
pub use literal::{Literal, Notation, check_exponent, too_long};
pub use parser::{Context, Names, Parser, Role, unknown_function};
pub use tree::{Call, Expr, Node, Statement, Target};
