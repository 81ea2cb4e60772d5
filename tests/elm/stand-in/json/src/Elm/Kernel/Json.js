/*

import Elm.Kernel.List exposing (fromArray, toArray)

*/

// A decoder is a function that throws this when the value does not fit.
var _Json_misfit = new Error("the value does not fit the decoder");

function _Json_require(fits, value) {
  if (!fits) throw _Json_misfit;
  return value;
}

var _Json_same = (value) => value;
var _Json_array = (list) => __List_toArray(list);
var _Json_object = (pairs) => Object.fromEntries(__List_toArray(pairs).map(({ a, b }) => [a, b]));
var _Json_constant = (value) => () => value;
var _Json_primitive = (type) => (value) => _Json_require(typeof value === type, value);
var _Json_list = (decode) => (value) => __List_fromArray(_Json_require(Array.isArray(value), value).map(decode));
var _Json_member = F2((key, decode) => (value) => decode(_Json_require(key in Object(value), value)[key]));
var _Json_run = F4((failure, success, decode, value) => {
  try {
    return success(decode(value));
  } catch (error) {
    if (error === _Json_misfit) return failure;
    throw error;
  }
});
