//! From bytes to a stream of UTF-8 with `\n` line ends.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding};

use super::Source;
use crate::memory::{MAX_LINE_BYTES, OVER_LINE};

/// A text file, which can be read again and again.
pub struct Text<'a> {
    pub source: &'a mut dyn Source,
    pub encoding: &'static Encoding,
    /// Its first part.
    pub start: &'a str,
}

impl Text<'_> {
    pub fn open(&mut self) -> io::Result<Stream<'_>> {
        self.source.rewind()?;
        Ok(Stream {
            source: BufReader::with_capacity(1 << 15, self.source),
            decoder: self.encoding.new_decoder_with_bom_removal(),
            outcome: None,
            decoded: Vec::new(),
            at: 0,
            after_return: false,
            line: 1,
            piece: 0,
            piece_line: 1,
        })
    }
}

pub struct Stream<'a> {
    source: BufReader<&'a mut dyn Source>,
    decoder: Decoder,
    /// Once decoding is over, whether it got to the end of the file.
    outcome: Option<bool>,
    decoded: Vec<u8>,
    at: usize,
    after_return: bool,
    line: usize,
    /// The bytes read since `start_piece`.
    piece: usize,
    piece_line: usize,
}

impl Stream<'_> {
    /// Starts on a row, a tag or a text, whose length is limited. Returns the number of its first line.
    pub fn start_piece(&mut self) -> usize {
        (self.piece, self.piece_line) = (0, self.line);
        self.line
    }

    fn decode_more(&mut self) -> io::Result<()> {
        let input = self.source.fill_buf()?;
        self.decoded.resize(1 << 17, 0);
        let (result, read, written) = self.decoder.decode_to_utf8_without_replacement(
            input,
            &mut self.decoded,
            input.is_empty(),
        );
        match result {
            DecoderResult::Malformed(..) => self.outcome = Some(false),
            DecoderResult::InputEmpty if input.is_empty() => self.outcome = Some(true),
            _ => {}
        }
        self.source.consume(read);
        self.decoded.truncate(written);
        self.at = 0;
        if self.after_return || self.decoded.contains(&b'\r') {
            self.decoded.retain_mut(|byte| {
                let repeats =
                    std::mem::replace(&mut self.after_return, *byte == b'\r') && *byte == b'\n';
                *byte = if self.after_return { b'\n' } else { *byte };
                !repeats
            });
        }
        Ok(())
    }
}

impl BufRead for Stream<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        let line = self.line;
        if self.piece > MAX_LINE_BYTES {
            let fault = format!("a row or a value is {OVER_LINE}; close its quote, or shorten it");
            return Err(io::Error::other(format!("line {}: {fault}", self.piece_line)));
        }
        while self.at == self.decoded.len() && self.outcome.is_none() {
            self.decode_more()?;
        }
        if self.at == self.decoded.len() && self.outcome == Some(false) {
            return Err(io::Error::other(format!(
                "line {line} is not valid {}; mend it and save the file as UTF-8, or pass the true --encoding",
                self.decoder.encoding().name()
            )));
        }
        Ok(&self.decoded[self.at..])
    }

    #[expect(clippy::naive_bytecount, reason = "a few bytes at a time")]
    fn consume(&mut self, len: usize) {
        self.line +=
            self.decoded[self.at..self.at + len].iter().filter(|&&byte| byte == b'\n').count();
        self.at += len;
        self.piece += len;
    }
}

impl Read for Stream<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let len = self.fill_buf()?.read(into)?;
        self.consume(len);
        Ok(len)
    }
}
