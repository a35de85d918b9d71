//! `jcert gp`.

/// The GP package, which calls this very binary.
pub fn package() -> String {
    let path =
        std::env::current_exe().ok().and_then(|path| path.into_os_string().into_string().ok());
    let path =
        path.filter(|path| !path.contains(char::is_control)).unwrap_or_else(|| "jcert".into());
    let literal = path.replace('\\', "\\\\").replace('"', "\\\"");
    include_str!("jcert.gp").replacen(
        "jcert_command = \"jcert\"",
        &format!("jcert_command = \"{literal}\""),
        1,
    )
}
