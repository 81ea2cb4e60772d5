//! Natural numbers as 64-bit digits, the least significant first. Operands have no leading zeros.

use std::cmp::Ordering;

pub fn trim(mut x: Vec<u64>) -> Vec<u64> {
    while x.last() == Some(&0) {
        x.pop();
    }
    x
}

pub fn compare(x: &[u64], y: &[u64]) -> Ordering {
    x.len().cmp(&y.len()).then_with(|| x.iter().rev().cmp(y.iter().rev()))
}

/// Adds `y` to the longer `x`, and says whether that overflowed.
fn add_to(x: &mut [u64], y: &[u64]) -> bool {
    let mut carry = 0;
    for (at, limb) in x.iter_mut().enumerate() {
        let sum = *limb as u128 + *y.get(at).unwrap_or(&0) as u128 + carry;
        (*limb, carry) = (sum as u64, sum >> 64);
    }
    carry != 0
}

/// Subtracts `factor * y` from the longer `x`, and says whether that went below zero.
fn subtract_from(x: &mut [u64], y: &[u64], factor: u64) -> bool {
    let mut borrow = 0;
    for (at, limb) in x.iter_mut().enumerate() {
        let taken = *y.get(at).unwrap_or(&0) as u128 * factor as u128 + borrow;
        let (difference, wrapped) = limb.overflowing_sub(taken as u64);
        (*limb, borrow) = (difference, (taken >> 64) + wrapped as u128);
    }
    borrow != 0
}

pub fn add(x: &[u64], y: &[u64]) -> Vec<u64> {
    let mut sum = x.to_vec();
    sum.resize(x.len().max(y.len()) + 1, 0);
    add_to(&mut sum, y);
    trim(sum)
}

/// `x` is at least `y`.
pub fn sub(x: &[u64], y: &[u64]) -> Vec<u64> {
    let mut difference = x.to_vec();
    subtract_from(&mut difference, y, 1);
    trim(difference)
}

pub fn mul(x: &[u64], y: &[u64]) -> Vec<u64> {
    if x.len() > y.len() {
        return mul(y, x);
    }
    let mut product = vec![0; x.len() + y.len()];
    for (row, &factor) in x.iter().enumerate() {
        let mut carry = 0;
        for (limb, &other) in product[row..].iter_mut().zip(y) {
            let sum = factor as u128 * other as u128 + *limb as u128 + carry;
            (*limb, carry) = (sum as u64, sum >> 64);
        }
        product[row + y.len()] = carry as u64;
    }
    trim(product)
}

pub fn shift_left(x: &[u64], count: usize) -> Vec<u64> {
    let mut shifted = vec![0; count / 64];
    let mut carry = 0;
    for &limb in x {
        let wide = (limb as u128) << (count % 64) | carry;
        shifted.push(wide as u64);
        carry = wide >> 64;
    }
    shifted.push(carry as u64);
    trim(shifted)
}

pub fn shift_right(x: &[u64], count: usize) -> Vec<u64> {
    let pair = |at: usize| (*x.get(at + 1).unwrap_or(&0) as u128) << 64 | x[at] as u128;
    trim((count / 64..x.len()).map(|at| (pair(at) >> (count % 64)) as u64).collect())
}

/// The quotient and the remainder, by long division. `y` is not zero.
pub fn divide(x: &[u64], y: &[u64]) -> (Vec<u64>, Vec<u64>) {
    if x.len() < y.len() {
        return (Vec::new(), x.to_vec());
    }
    // With the divisor's top bit set, a digit that is guessed from the top limbs is at most 2 too large.
    let shift = y[y.len() - 1].leading_zeros() as usize;
    let (divisor, mut rest) = (shift_left(y, shift), shift_left(x, shift));
    rest.resize(x.len() + 1, 0);
    let width = divisor.len();
    let mut quotient = vec![0; rest.len() - width];
    for (at, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[at..=at + width];
        let top = (window[width] as u128) << 64 | window[width - 1] as u128;
        *digit = u64::try_from(top / divisor[width - 1] as u128).unwrap_or(u64::MAX);
        let mut is_negative = subtract_from(window, &divisor, *digit);
        while is_negative {
            *digit -= 1;
            is_negative = !add_to(window, &divisor);
        }
    }
    (trim(quotient), shift_right(&rest, shift))
}

/// Two's complement, in place.
pub fn negate(x: &mut [u64]) {
    x.iter_mut().for_each(|limb| *limb = !*limb);
    add_to(x, &[1]);
}

pub fn bit_length(x: &[u64]) -> usize {
    x.last().map_or(0, |top| 64 * x.len() - top.leading_zeros() as usize)
}

pub fn to_decimal(x: &[u64]) -> String {
    let mut groups = Vec::new();
    let mut rest = x.to_vec();
    while rest.len() > 1 {
        let (quotient, remainder) = divide(&rest, &[10_u64.pow(19)]);
        groups.push(format!("{:019}", remainder.first().unwrap_or(&0)));
        rest = quotient;
    }
    groups.push(rest.first().unwrap_or(&0).to_string());
    groups.into_iter().rev().collect()
}
