/*

*/

var _List_Nil = { $: 0 };
var _List_Cons = (a, b) => ({ $: 1, a, b });
var _List_cons = F2(_List_Cons);
var _List_fromArray = (items) => items.reduceRight((rest, item) => _List_Cons(item, rest), _List_Nil);

function _List_toArray(list) {
  const items = [];
  for (; list.b; list = list.b) items.push(list.a);
  return items;
}

var _List_repeat = F2((count, item) => _List_fromArray(Array(count).fill(item)));
var _List_drop = F2((count, list) => {
  for (; count > 0 && list.b; count--) list = list.b;
  return list;
});
var _List_map2 = F3((f, xs, ys) => {
  const items = [];
  for (; xs.b && ys.b; xs = xs.b, ys = ys.b) items.push(A2(f, xs.a, ys.a));
  return _List_fromArray(items);
});

var _List_size = (items) => items.length;
var _List_get = F2((index, items) => items[index]);
var _List_set = F3((index, item, items) => items.with(index, item));
