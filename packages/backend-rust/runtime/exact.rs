//! Exact integers, for `nat`, `positive`, `N`, `Z`, `ascii` and `int`. Every operation is total, as in Coq.

mod limbs;

use super::{Arena, Movable, Mover};
use std::cmp::Ordering;
use std::fmt;

/// An integer of any size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Int<'a> {
    /// One that fits a word.
    Small(i64),
    /// Any other.
    Big(&'a Big<'a>),
}

/// Whether it is negative, and its magnitude, least significant digit first and without leading zeros.
#[derive(PartialEq, Eq)]
pub struct Big<'a>(pub bool, pub &'a [u64]);

pub(super) type Borrowed<'a> = Int<'a>;

use Int::Small;

/// The number `value`.
#[inline]
pub const fn of<'a>(value: i64) -> Int<'a> {
    Small(value)
}

/// The lowest 64 bits of a number that is not negative.
pub fn bits(x: Int<'_>) -> u64 {
    match x {
        Small(value) => value as u64,
        Int::Big(big) => big.1[0],
    }
}

/// A sign and a magnitude, outside the arena.
struct Wide(bool, Vec<u64>);

impl Wide {
    fn of(x: Int<'_>) -> Wide {
        match x {
            Small(value) => Wide(value < 0, limbs::trim(vec![value.unsigned_abs()])),
            Int::Big(big) => Wide(big.0, big.1.to_vec()),
        }
    }

    fn store(self, arena: &Arena) -> Int<'_> {
        let low = *self.1.first().unwrap_or(&0) as i128;
        match i64::try_from(if self.0 { -low } else { low }) {
            Ok(value) if self.1.len() <= 1 => Small(value),
            _ => Int::Big(arena.alloc(Big(self.0, arena.alloc_slice(self.1)))),
        }
    }

    fn plus(self, other: Wide) -> Wide {
        match limbs::compare(&self.1, &other.1) {
            _ if self.0 == other.0 => Wide(self.0, limbs::add(&self.1, &other.1)),
            Ordering::Less => Wide(other.0, limbs::sub(&other.1, &self.1)),
            _ => Wide(self.0, limbs::sub(&self.1, &other.1)),
        }
    }

    /// The quotient, rounded down or towards zero, and the remainder.
    fn divide(self, other: Wide, rounds_down: bool) -> (Wide, Wide) {
        if other.1.is_empty() {
            return (other, self);
        }
        let (quotient, remainder) = limbs::divide(&self.1, &other.1);
        let (quotient, remainder) = (Wide(self.0 != other.0, quotient), Wide(self.0, remainder));
        if rounds_down && quotient.0 && !remainder.1.is_empty() {
            return (quotient.plus(Wide(true, vec![1])), remainder.plus(other));
        }
        (quotient, remainder)
    }

    fn bitwise(self, other: Wide, operation: fn(u64, u64) -> u64) -> Wide {
        let width = self.1.len().max(other.1.len()) + 1;
        let [x, y] = [self, other].map(|Wide(is_negative, mut digits)| {
            digits.resize(width, 0);
            if is_negative {
                limbs::negate(&mut digits);
            }
            digits
        });
        let mut digits: Vec<u64> = x.into_iter().zip(y).map(|(x, y)| operation(x, y)).collect();
        let is_negative = digits[width - 1] != 0;
        if is_negative {
            limbs::negate(&mut digits);
        }
        Wide(is_negative, limbs::trim(digits))
    }

    fn shift(self, count: Wide, goes_left: bool) -> Wide {
        let distance = count.to_usize();
        match (self.0, count.0 != goes_left) {
            _ if self.1.is_empty() => self,
            (_, true) => Wide(self.0, limbs::shift_left(&self.1, distance.expect("the number is too large"))),
            (false, false) => Wide(false, limbs::shift_right(&self.1, distance.unwrap_or(usize::MAX))),
            (true, false) => {
                Wide(true, limbs::add(&Wide(false, limbs::sub(&self.1, &[1])).shift(count, goes_left).1, &[1]))
            }
        }
    }

    fn pow(self, exponent: Wide) -> Wide {
        let mut power = if exponent.0 { Vec::new() } else { vec![1] };
        for bit in (0..limbs::bit_length(&exponent.1)).rev() {
            power = limbs::mul(&power, &power);
            if exponent.1[bit / 64] >> (bit % 64) & 1 == 1 {
                power = limbs::mul(&power, &self.1);
            }
        }
        Wide(self.0 && exponent.1.first().map_or(false, |low| low % 2 == 1), power)
    }

    fn gcd(mut self, mut other: Wide) -> Wide {
        while !other.1.is_empty() {
            let remainder = limbs::divide(&self.1, &other.1).1;
            self.1 = std::mem::replace(&mut other.1, remainder);
        }
        Wide(false, self.1)
    }

    fn to_usize(&self) -> Option<usize> {
        usize::try_from(*self.1.first().unwrap_or(&0)).ok().filter(|_| self.1.len() <= 1)
    }
}

/// Each operation has a fast way for words, which may give up, and a general one.
macro_rules! operations {
    ($($(#[$doc:meta])* $name:ident($x:ident, $y:ident) = $fast:expr, $general:expr;)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name<'a>(arena: &'a Arena, x: Int<'a>, y: Int<'a>) -> Int<'a> {
            #[cold]
            #[inline(never)]
            fn general<'a>(arena: &'a Arena, x: Int<'a>, y: Int<'a>) -> Int<'a> {
                let ($x, $y) = (Wide::of(x), Wide::of(y));
                $general.store(arena)
            }
            if let (Small($x), Small($y)) = (x, y) {
                if let Some(result) = $fast {
                    return Small(result);
                }
            }
            general(arena, x, y)
        }
    )*};
}

operations! {
    /// `x + y`
    add(x, y) = x.checked_add(y), x.plus(y);
    /// `x - y`
    sub(x, y) = x.checked_sub(y), x.plus(Wide(!y.0, y.1));
    /// `x * y`
    mul(x, y) = x.checked_mul(y), Wide(x.0 != y.0, limbs::mul(&x.1, &y.1));
    /// Rounds down; 0 if `y` is 0.
    div(x, y) = (y > 0).then(|| x.div_euclid(y)), x.divide(y, true).0;
    /// Has the sign of `y`; `x` if `y` is 0.
    modulo(x, y) = (y > 0).then(|| x.rem_euclid(y)), x.divide(y, true).1;
    /// Rounds towards zero; 0 if `y` is 0.
    quot(x, y) = x.checked_div(y), x.divide(y, false).0;
    /// Has the sign of `x`; `x` if `y` is 0.
    rem(x, y) = x.checked_rem(y), x.divide(y, false).1;
    /// In two's complement.
    and(x, y) = Some(x & y), x.bitwise(y, |x, y| x & y);
    /// In two's complement.
    or(x, y) = Some(x | y), x.bitwise(y, |x, y| x | y);
    /// In two's complement.
    xor(x, y) = Some(x ^ y), x.bitwise(y, |x, y| x ^ y);
    /// A negative count shifts right.
    shift_left(x, y) = (0..63).contains(&y).then(|| x.checked_mul(1 << y)).flatten(), x.shift(y, true);
    /// Rounds down. A negative count shifts left.
    shift_right(x, y) = (y >= 0).then(|| x >> y.min(63)), x.shift(y, false);
    /// 0 if `y` is negative.
    pow(x, y) = u32::try_from(y).ok().and_then(|y| x.checked_pow(y)), x.pow(y);
    /// Never negative.
    gcd(x, y) = i64::try_from(word_gcd(x.unsigned_abs(), y.unsigned_abs())).ok(), x.gcd(y);
}

fn word_gcd(x: u64, y: u64) -> u64 {
    if y == 0 {
        x
    } else {
        word_gcd(y, x % y)
    }
}

/// Rounds down; 0 if `x` is negative.
pub fn sqrt<'a>(arena: &'a Arena, x: Int<'a>) -> Int<'a> {
    if x <= Small(0) {
        return Small(0);
    }
    let square = Wide::of(x).1;
    let mut root = limbs::shift_left(&[1], (limbs::bit_length(&square) + 1) / 2);
    loop {
        let next = limbs::shift_right(&limbs::add(&root, &limbs::divide(&square, &root).0), 1);
        if limbs::compare(&next, &root).is_ge() {
            return Wide(false, root).store(arena);
        }
        root = next;
    }
}

/// The number of binary digits of the magnitude.
pub fn bit_length(x: Int<'_>) -> Int<'_> {
    match x {
        Small(value) => Small(64 - i64::from(value.unsigned_abs().leading_zeros())),
        Int::Big(big) => Small(limbs::bit_length(big.1) as i64),
    }
}

impl<'a> Movable<'a> for Int<'a> {
    #[inline]
    fn moved(self, mover: &mut Mover<'a>) -> Option<Self> {
        match self {
            Int::Big(big) if mover.must_move(big) => {
                mover.pay_for(big.1)?;
                Some(Wide::of(self).store(mover.arena))
            }
            _ => Some(self),
        }
    }
}

impl Ord for Int<'_> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        #[cold]
        fn general(x: Int<'_>, y: Int<'_>) -> Ordering {
            let signed = |big: &Big<'_>, order: Ordering| if big.0 { order.reverse() } else { order };
            match (x, y) {
                (Small(x), Small(y)) => x.cmp(&y),
                (Int::Big(x), Int::Big(y)) if x.0 == y.0 => signed(x, limbs::compare(x.1, y.1)),
                (Int::Big(x), _) => signed(x, Ordering::Greater),
                (_, Int::Big(y)) => signed(y, Ordering::Less),
            }
        }
        match (*self, *other) {
            (Small(x), Small(y)) => x.cmp(&y),
            (x, y) => general(x, y),
        }
    }
}

impl PartialOrd for Int<'_> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(value) => fmt::Display::fmt(value, out),
            Int::Big(big) => out.pad_integral(!big.0, "", &limbs::to_decimal(big.1)),
        }
    }
}

impl fmt::Debug for Int<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
