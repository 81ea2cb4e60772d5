//! Coq's `float`. A comparison gives the number 1 or 0.

use super::int;

macro_rules! operations {
    ($($name:ident($($operand:ident),*) = $result:expr;)*) => {$(
        #[doc = concat!("`", stringify!($result), "`")]
        #[inline]
        pub fn $name($($operand: f64),*) -> f64 {
            $result
        }
    )*};
}

operations! {
    add(x, y) = x + y;
    sub(x, y) = x - y;
    mul(x, y) = x * y;
    div(x, y) = x / y;
    negate(x) = -x;
    abs(x) = x.abs();
    sqrt(x) = x.sqrt();
}

/// `x == y`
pub fn equal<'a>(x: f64, y: f64) -> int::Borrowed<'a> {
    int::of((x == y).into())
}

/// `x < y`
pub fn less<'a>(x: f64, y: f64) -> int::Borrowed<'a> {
    int::of((x < y).into())
}

/// `x <= y`
pub fn less_or_equal<'a>(x: f64, y: f64) -> int::Borrowed<'a> {
    int::of((x <= y).into())
}

/// The nearest to an `int`.
pub fn of_int(x: int::Borrowed<'_>) -> f64 {
    int::bits(x) as f64
}

/// The 63 bits after the sign.
pub fn magnitude<'a>(x: f64) -> int::Borrowed<'a> {
    int::of(x.abs().to_bits() as i64)
}

/// The inverse of `magnitude`.
pub fn of_magnitude(bits: int::Borrowed<'_>) -> f64 {
    f64::from_bits(int::bits(bits))
}
