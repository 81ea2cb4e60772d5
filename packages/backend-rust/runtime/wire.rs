//! Concordium's byte formats. Reading gives `None` for malformed bytes, and writing for a value that does not fit.

use crate::runtime::{int, Arena, Int, List};

/// The longest LEB128 number, in bytes. The schemas say the same.
const LONGEST_NUMBER: usize = 128;

/// The most items of a list that take no bytes.
const MOST_EMPTY_ITEMS: usize = 1 << 16;

pub struct Reader<'a, 'b> {
    pub arena: &'a Arena,
    pub rest: &'b [u8],
}

/// The number whose digits in `base` these are, the least significant first.
fn from_digits<'a>(arena: &'a Arena, digits: &[u8], base: i64) -> Int<'a> {
    digits.iter().rfold(int::of(0), |high, &digit| {
        int::add(arena, int::mul(arena, high, int::of(base)), int::of(i64::from(digit) % base))
    })
}

impl<'a, 'b> Reader<'a, 'b> {
    /// Reads one value, which must use up `bytes`.
    pub fn all<T>(arena: &'a Arena, bytes: &'b [u8], read: impl Fn(&mut Self) -> Option<T>) -> Option<T> {
        let mut reader = Reader { arena, rest: bytes };
        read(&mut reader).filter(|_| reader.rest.is_empty())
    }

    fn take(&mut self, count: usize) -> Option<&'b [u8]> {
        let taken = self.rest.get(..count)?;
        self.rest = &self.rest[count..];
        Some(taken)
    }

    /// A little-endian number of `width` bytes.
    pub fn tag(&mut self, width: usize) -> Option<usize> {
        Some(self.take(width)?.iter().rfold(0, |high, &byte| high << 8 | usize::from(byte)))
    }

    /// A signed LEB128 number, or an unsigned one that is at least `least`.
    pub fn number(&mut self, least: Option<i64>) -> Option<Int<'a>> {
        let last = self.rest.iter().take(LONGEST_NUMBER).position(|&byte| byte < 0x80)?;
        let digits = self.take(last + 1)?;
        let value = from_digits(self.arena, digits, 128);
        match least {
            Some(least) => Some(value).filter(|&value| value >= int::of(least)),
            None if digits[last] < 0x40 => Some(value),
            None => Some(int::sub(self.arena, value, int::pow(self.arena, int::of(128), int::of(digits.len() as i64)))),
        }
    }

    /// An account is an even number, and a contract an odd one.
    pub fn address(&mut self) -> Option<Int<'a>> {
        let kind = self.tag(1).filter(|&kind| kind < 2)?;
        let bytes = from_digits(self.arena, self.take([32, 16][kind])?, 256);
        Some(int::add(self.arena, int::add(self.arena, bytes, bytes), int::of(kind as i64)))
    }

    pub fn list<T: Copy>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<&'a List<'a, T>> {
        let length = self.tag(4).filter(|&length| length <= self.rest.len().max(MOST_EMPTY_ITEMS))?;
        let items = (0..length).map(|_| read(self)).collect::<Option<Vec<T>>>()?;
        Some(self.arena.list(&items))
    }
}

pub struct Writer<'a> {
    pub arena: &'a Arena,
    pub bytes: Vec<u8>,
}

impl<'a> Writer<'a> {
    pub fn all<T>(arena: &'a Arena, value: T, write: impl Fn(&mut Self, T) -> Option<()>) -> Option<Vec<u8>> {
        let mut writer = Writer { arena, bytes: Vec::new() };
        write(&mut writer, value).map(|()| writer.bytes)
    }

    pub fn tag(&mut self, width: usize, tag: usize) -> Option<()> {
        self.bytes.extend(&u32::try_from(tag).ok()?.to_le_bytes()[..width]);
        Some(())
    }

    /// Takes the lowest `count` bits off `value`.
    fn split(&self, value: &mut Int<'a>, count: i64) -> u8 {
        let low = int::and(self.arena, *value, int::of((1 << count) - 1));
        *value = int::shift_right(self.arena, *value, int::of(count));
        int::bits(low) as u8
    }

    pub fn number(&mut self, mut value: Int<'a>, is_signed: bool) -> Option<()> {
        for _ in 0..LONGEST_NUMBER {
            let digit = self.split(&mut value, 7);
            let is_last = value == int::of(if is_signed && digit >= 0x40 { -1 } else { 0 });
            self.bytes.push(if is_last { digit } else { digit | 0x80 });
            if is_last {
                return Some(());
            }
        }
        None
    }

    pub fn address(&mut self, mut value: Int<'a>) -> Option<()> {
        let kind = self.split(&mut value, 1);
        self.bytes.push(kind);
        for _ in 0..[32, 16][usize::from(kind)] {
            let byte = self.split(&mut value, 8);
            self.bytes.push(byte);
        }
        (value == int::of(0)).then_some(())
    }

    pub fn list<T: Copy>(&mut self, items: &'a List<'a, T>, write: impl Fn(&mut Self, T) -> Option<()>) -> Option<()> {
        self.tag(4, items.iter().count())?;
        items.iter().try_for_each(|item| write(self, item))
    }
}
