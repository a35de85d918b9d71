//! The `jcert` command.

fn main() -> std::process::ExitCode {
    jcert::run_command_line()
}
