package storetest

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

const (
	day  = 24 * time.Hour
	year = 365 * day
	// tick is the step between the two sides of an edge.
	tick = time.Microsecond
	// patience ends a check whose store hangs.
	patience = time.Minute
	// moment is how long a call gets to overtake an open transaction. A correct
	// store passes however long or short it is.
	moment = 100 * time.Millisecond
	// crowd is how many goroutines race.
	crowd = 20
)

// errOnPurpose fails a transaction or a task.
var errOnPurpose = errors.New("failed on purpose")

// at returns the instant d after the one that checks start from. That is long
// past, so that a store which reads a clock of its own is found out.
func at(d time.Duration) time.Time {
	return time.Date(2020, time.March, 1, 12, 0, 0, 123_456_000, time.UTC).Add(d)
}

// binary returns bytes that would not survive as text.
func binary(label string) []byte { return []byte("\x00\xff'\\" + label) }

// awkward is text that would not survive careless quoting.
const awkward = `Žąsis's "100%" \_ $1 ? 🦆`

// fixture is one check's test and store.
type fixture struct {
	*testing.T
	store ports.Store
	ctx   context.Context
}

func newFixture(t *testing.T, store ports.Store) *fixture {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)
	return &fixture{T: t, store: store, ctx: ctx}
}

// run runs one case of a check.
func (f *fixture) run(name string, body func(*fixture)) {
	f.Run(name, func(t *testing.T) { body(newFixture(t, f.store)) })
}

// must ends the check on an error, so only the check's own goroutine may call it.
func (f *fixture) must(err error) {
	f.Helper()
	if err != nil {
		f.Fatalf("unexpected error: %v", err)
	}
}

// wantErr fails unless err matches want, which may be nil.
func (f *fixture) wantErr(err, want error) {
	f.Helper()
	if !errors.Is(err, want) {
		f.Errorf("got error %v, want %v", err, want)
	}
}

// same tells nil from empty, and UTC from any other zone.
func same[T any](f *fixture, got, want T) {
	f.Helper()
	if !reflect.DeepEqual(got, want) {
		f.Errorf("\ngot  %+v\nwant %+v", got, want)
	}
}

// sameItems takes nil and empty as one.
func sameItems[T any](f *fixture, got []T, want ...T) {
	f.Helper()
	if len(got)+len(want) > 0 {
		same(f, got, want)
	}
}

// sameSet is for items in no promised order. want holds no item twice.
func sameSet[T comparable](f *fixture, got []T, want ...T) {
	f.Helper()
	if len(got) != len(want) || slices.ContainsFunc(want, func(item T) bool { return !slices.Contains(got, item) }) {
		f.Errorf("\ngot  %+v\nwant %+v in any order", got, want)
	}
}

// result lets a call and its check share a line: got(store.Account(ctx, id)).is(f, account).
type result[T any] struct {
	val T
	err error
}

func got[T any](val T, err error) result[T] { return result[T]{val, err} }

func (r result[T]) value(f *fixture) T {
	f.Helper()
	f.must(r.err)
	return r.val
}

func (r result[T]) is(f *fixture, want T) {
	f.Helper()
	if f.wantErr(r.err, nil); r.err == nil {
		same(f, r.val, want)
	}
}

func (r result[T]) fails(f *fixture, want error) {
	f.Helper()
	f.wantErr(r.err, want)
}

// race calls fn from n goroutines at once, and returns their errors.
func race(n int, fn func(i int) error) []error {
	var (
		errs  = make([]error, n)
		start = make(chan struct{})
		all   sync.WaitGroup
	)
	for i := range n {
		all.Go(func() {
			<-start
			errs[i] = fn(i)
		})
	}
	close(start)
	all.Wait()
	return errs
}

// oneWins fails unless one of errs is nil and the others match refusal.
func (f *fixture) oneWins(errs []error, refusal error) {
	f.Helper()
	winners := 0
	for _, err := range errs {
		if err == nil {
			winners++
		} else {
			f.wantErr(err, refusal)
		}
	}
	if winners != 1 {
		f.Errorf("%d of %d won, want 1", winners, len(errs))
	}
}

// meanwhile calls each reader over and over while main runs, and once more afterwards.
func (f *fixture) meanwhile(main func(), readers ...func() error) {
	var (
		done = make(chan struct{})
		all  sync.WaitGroup
	)
	defer all.Wait()
	defer close(done)
	for _, read := range readers {
		all.Go(func() {
			for last := false; !last; {
				select {
				case <-done:
					last = true
				default:
				}
				if err := read(); err != nil {
					f.Error(err)
					return
				}
			}
		})
	}
	main()
}

// overtake starts fn beside an open transaction, and gives it a moment. With a
// single writer fn may have to wait, so call wait only once the transaction has ended.
func overtake(fn func() error) (finished bool, wait func() error) {
	var (
		err  error
		done = make(chan struct{})
	)
	go func() {
		defer close(done)
		err = fn()
	}()
	select {
	case <-done:
		finished = true
	case <-time.After(moment):
	}
	return finished, func() error {
		<-done
		return err
	}
}

// during runs inside in a transaction and, before that ends with outcome,
// lets beside try to overtake it. It returns the error of beside.
func (f *fixture) during(inside func(ctx context.Context), outcome error, beside func() error) error {
	f.Helper()
	var wait func() error
	err := f.store.Transact(f.ctx, func(ctx context.Context) error {
		inside(ctx)
		_, wait = overtake(beside)
		return outcome
	})
	if wait == nil {
		f.Fatalf("the transaction never ran: %v", err)
	}
	f.wantErr(err, outcome)
	return wait()
}

// flush reads in ctx's transaction, so that a store which holds writes back has to send them.
func (f *fixture) flush(ctx context.Context) error { return got(f.store.KeyVersion(ctx)).err }

// eventually polls until done holds.
func (f *fixture) eventually(what string, done func() bool) {
	f.Helper()
	for !done() {
		select {
		case <-f.ctx.Done():
			f.Fatalf("gave up waiting until %s", what)
		case <-time.After(10 * time.Millisecond):
		}
	}
}

// panicOf returns what fn panics with, or else its error.
func panicOf(fn func() error) (recovered any, err error) {
	defer func() { recovered = recover() }()
	return nil, fn()
}

// found reports whether the lookup that returned err found something.
func (f *fixture) found(err error) bool {
	f.Helper()
	if errors.Is(err, domain.ErrNotFound) {
		return false
	}
	f.must(err)
	return true
}
