//! Machine integers, for `nat`, `positive`, `N`, `Z`, `ascii` and `int`. An operation gives Coq's answer, or panics.

use super::Arena;

/// The type that the program's numbers are remapped to.
pub type Int = i64;

pub(super) type Borrowed<'a> = Int;

/// The number `value`.
#[inline]
pub const fn of(value: i64) -> Int {
    value as Int
}

/// The lowest 64 bits of a number that is not negative.
pub fn bits(x: Int) -> u64 {
    x as u64
}

#[cold]
fn overflow() -> Int {
    panic!("a number does not fit in {} bits", Int::BITS)
}

macro_rules! operations {
    ($($(#[$doc:meta])* $name:ident($x:ident, $y:ident) = $result:expr;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(_: &Arena, $x: Int, $y: Int) -> Int {
            $result.unwrap_or_else(overflow)
        }
    )*};
}

operations! {
    /// `x + y`
    add(x, y) = x.checked_add(y);
    /// `x - y`
    sub(x, y) = x.checked_sub(y);
    /// `x * y`
    mul(x, y) = x.checked_mul(y);
    /// Rounds down; 0 if `y` is 0.
    div(x, y) = if y == 0 { Some(0) } else { x.checked_div(y).map(|near| near - Int::from(rounds_up(x, y))) };
    /// Has the sign of `y`; `x` if `y` is 0.
    modulo(x, y) = Some(if y == 0 { x } else { x.wrapping_rem(y) + y * Int::from(rounds_up(x, y)) });
    /// Rounds towards zero; 0 if `y` is 0.
    quot(x, y) = if y == 0 { Some(0) } else { x.checked_div(y) };
    /// Has the sign of `x`; `x` if `y` is 0.
    rem(x, y) = Some(if y == 0 { x } else { x.wrapping_rem(y) });
    /// In two's complement.
    and(x, y) = Some(x & y);
    /// In two's complement.
    or(x, y) = Some(x | y);
    /// In two's complement.
    xor(x, y) = Some(x ^ y);
    /// A negative count shifts right.
    shift_left(x, y) = shift(x, y);
    /// Rounds down. A negative count shifts left.
    shift_right(x, y) = shift(x, y.saturating_neg());
    /// 0 if `y` is negative.
    pow(x, y) = if y < 0 { Some(0) } else { x.checked_pow(y.min(256 + y % 2) as u32) };
    /// Never negative.
    gcd(x, y) = signed_gcd(x, y).checked_abs();
}

fn rounds_up(x: Int, y: Int) -> bool {
    (x < 0) != (y < 0) && x.wrapping_rem(y) != 0
}

fn shift(x: Int, left: Int) -> Option<Int> {
    let distance = left.unsigned_abs().min((Int::BITS - 1).into());
    if left < 0 || x == 0 {
        return Some(x >> distance);
    }
    Some(x << distance).filter(|shifted| left < Int::BITS.into() && shifted >> distance == x)
}

fn signed_gcd(x: Int, y: Int) -> Int {
    if y == 0 {
        x
    } else {
        signed_gcd(y, x.wrapping_rem(y))
    }
}

/// Rounds down; 0 if `x` is negative.
pub fn sqrt(_: &Arena, x: Int) -> Int {
    (0..Int::BITS / 2).rfold(0, |root: Int, bit| {
        let larger = root | 1 << bit;
        if larger <= x / larger {
            larger
        } else {
            root
        }
    })
}

/// The number of binary digits of the magnitude.
pub fn bit_length(x: Int) -> Int {
    (Int::BITS - x.unsigned_abs().leading_zeros()).into()
}
