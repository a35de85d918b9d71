//! JSON messages between a parent process and its child.

use serde::de::DeserializeOwned;
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::sync::mpsc::{Receiver, channel};

/// The JSON values of a stream, read on another thread, which calls `at_end` last.
pub fn read<T: DeserializeOwned + Send + 'static>(
    source: impl Read + Send + 'static,
    at_end: fn(),
) -> io::Result<Receiver<T>> {
    let (sender, receiver) = channel();
    std::thread::Builder::new().spawn(move || {
        let mut source = BufReader::new(source);
        // A new deserializer for each value, so that the buffer of a long one is freed.
        while let Ok(value) =
            T::deserialize(&mut serde_json::Deserializer::from_reader(&mut source))
        {
            let _ = sender.send(value);
        }
        at_end();
    })?;
    Ok(receiver)
}

/// Answers each message on standard input with a line. The process ends at once when its input does.
pub fn serve<T: DeserializeOwned + Send + 'static, U: serde::Serialize>(
    mut answer: impl FnMut(T) -> U,
) -> io::Result<()> {
    read(io::stdin(), || std::process::exit(0))?.into_iter().try_for_each(|message| {
        let mut stdout = BufWriter::new(io::stdout().lock());
        serde_json::to_writer(&mut stdout, &answer(message))?;
        writeln!(stdout).and_then(|()| stdout.flush())
    })
}
