package storetest

import (
	"errors"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

// lister returns one page of a list.
type lister[T any] func(domain.Page) (domain.List[T], error)

// from returns the items from page on, and fails if a page before the last is not full.
func (list lister[T]) from(f *fixture, page domain.Page) []T {
	f.Helper()
	var items []T
	size := got(page.Size()).value(f)
	for {
		part := got(list(page)).value(f)
		if n := len(part.Items); n > size || (part.Next != "" && n < size) || (page.Cursor != "" && n == 0) {
			f.Fatalf("a page of limit %d has %d items and the next cursor %q", size, n, part.Next)
		}
		if items = append(items, part.Items...); part.Next == "" {
			return items
		}
		if part.Next == page.Cursor {
			f.Fatal("the cursor does not advance")
		}
		page.Cursor = part.Next
	}
}

// checkBadPages needs a list of at least two items.
func (list lister[T]) checkBadPages(f *fixture) {
	for _, page := range []domain.Page{
		{Limit: -1}, {Limit: 201}, {Cursor: "not a cursor"}, {Cursor: "\x00"}, {Cursor: "\xff"}, {Cursor: strings.Repeat("'", 10_000)},
	} {
		if _, err := list(page); !errors.Is(err, domain.ErrValidation) {
			f.Errorf("limit %d, cursor %.20q: got error %v, want %v", page.Limit, page.Cursor, err, domain.ErrValidation)
		}
	}
	// A damaged cursor may happen to name another place, but it is never the store's failure.
	cursor := got(list(domain.Page{Limit: 1})).value(f).Next
	for i := range len(cursor) {
		for _, damaged := range []string{cursor[:i], cursor[:i] + "AAA" + cursor[min(i+3, len(cursor)):], cursor[:i] + "_" + cursor[i+1:], cursor[:i] + "g" + cursor[i+1:]} {
			if _, err := list(domain.Page{Limit: 1, Cursor: damaged}); err != nil && !errors.Is(err, domain.ErrValidation) {
				f.Errorf("cursor %q: %v", damaged, err)
			}
		}
	}
}

// checkPaging needs an empty list. add stores an item that comes after those of a lower rank, and returns its id.
func checkPaging[T any](f *fixture, list lister[T], idOf func(T) uuid.UUID, add func(rank int) uuid.UUID) {
	sameItems(f, list.from(f, domain.Page{}))

	ranks := map[uuid.UUID]int{}
	var all []uuid.UUID
	// Out of order, and with ties that straddle pages.
	for i := range 52 {
		rank := 10 + 10*(i*7%13)
		id := add(rank)
		ranks[id], all = rank, append(all, id)
	}
	wantAll := func(items []T, want ...uuid.UUID) {
		f.Helper()
		sameSet(f, idsOf(items, idOf), want...)
		if !slices.IsSortedFunc(items, func(a, b T) int { return ranks[idOf(a)] - ranks[idOf(b)] }) {
			f.Errorf("out of order: %+v", items)
		}
	}
	for _, limit := range []int{0, 1, 3, 26, 52, 200} {
		wantAll(list.from(f, domain.Page{Limit: limit}), all...)
	}

	first := got(list(domain.Page{Limit: 6})).value(f)
	add(5)
	ahead := add(45)
	ranks[ahead] = 45
	wantAll(append(first.Items, list.from(f, domain.Page{Limit: 6, Cursor: first.Next})...), append(all, ahead)...)

	list.checkBadPages(f)
}

func idsOf[T any](items []T, idOf func(T) uuid.UUID) []uuid.UUID {
	ids := make([]uuid.UUID, len(items))
	for i, item := range items {
		ids[i] = idOf(item)
	}
	return ids
}

// hostileTexts match no stored name or address, unless they are taken for more than text.
func hostileTexts() []string {
	return []string{"%", "_", "*", "?", ".*", "[a-z]", `\`, `\%`, "'", `"`, "' or ''='", "\x00", "a\x00", "\xff", "a\xff", "\U0010ffff", "\ud7ff", strings.Repeat("a", 10_000)}
}
