package storetest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
)

func newTask(label string, queued time.Time) domain.Task {
	return domain.Task{Kind: domain.TaskMail, Label: label, Payload: binary(label), QueuedAt: queued}
}

// present is the time for checks of the background work, which goes by the real clock.
func present() time.Time { return time.Now().UTC().Truncate(tick) }

func (f *fixture) enqueue(task domain.Task) domain.Task {
	f.Helper()
	f.must(f.store.Enqueue(f.ctx, task))
	return task
}

func (f *fixture) enqueueInVain(task domain.Task) {
	f.Helper()
	f.wantErr(f.store.Transact(f.ctx, func(ctx context.Context) error {
		f.must(f.store.Enqueue(ctx, task))
		f.must(got(f.store.OldestTask(ctx, task.Kind)).err)
		f.must(got(f.store.FailingTasks(ctx, domain.Page{})).err)
		return errOnPurpose
	}), errOnPurpose)
}

func (f *fixture) failing() lister[domain.Delivery] {
	return func(page domain.Page) (domain.List[domain.Delivery], error) { return f.store.FailingTasks(f.ctx, page) }
}

// runner records the tasks that it is given, apart from the store's own sweeps.
type runner struct {
	// do may be nil.
	do func(context.Context, domain.Task) error

	mu  sync.Mutex
	ran []domain.Task
}

func (r *runner) RunTask(ctx context.Context, task domain.Task) error {
	if task.Kind == domain.TaskSweep {
		return nil
	}
	r.mu.Lock()
	r.ran = append(r.ran, task)
	r.mu.Unlock()
	if r.do == nil {
		return nil
	}
	return r.do(ctx, task)
}

func (r *runner) tasks() []domain.Task {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.ran)
}

func (r *runner) runs(label string) int {
	return len(slices.DeleteFunc(r.tasks(), func(task domain.Task) bool { return task.Label != label }))
}

// runDue returns the tasks that were due at now.
func (f *fixture) runDue(now time.Time) []domain.Task {
	f.Helper()
	var r runner
	f.must(f.store.RunDueTasks(f.ctx, &r, now))
	return r.tasks()
}

// start starts the background work. The end of the check stops it, if nothing else has.
func (f *fixture) start(r *runner) (stop func(context.Context) error) {
	f.Helper()
	stopTasks := got(f.store.StartTasks(f.ctx, r)).value(f)
	var once sync.Once
	stop = func(ctx context.Context) (err error) {
		once.Do(func() { err = stopTasks(ctx) })
		return err
	}
	f.Cleanup(func() {
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		defer cancel()
		f.wantErr(stop(ctx), nil)
	})
	return stop
}

func outbox(g *group) {
	dueTasks(g)
	g.checkAlone("background work runs what is committed and due, and retries a failure", backgroundDelivery)
	g.checkAlone("an undeliverable task is listed, and not tried again until asked", undeliverableTasks)
	g.checkAlone("stopping waits for a running task, but only until its context ends", stopping)
}

// dueTasks has checks that each leave the queue empty.
func dueTasks(g *group) {
	g.check("a committed task runs once with every field, and one rolled back never", func(f *fixture) {
		f.enqueueInVain(newTask("rolled back", at(0)))
		for _, task := range []domain.Task{
			{Kind: domain.TaskWebhook, Label: awkward, Payload: binary("payload"), QueuedAt: at(-time.Hour), DueAt: at(-tick)},
			{Kind: domain.TaskCallback, QueuedAt: at(0)},
		} {
			f.enqueue(task)
			sameItems(f, f.runDue(at(0)), task)
			sameItems(f, f.runDue(at(year)))
		}
	})

	g.check("a task is due by the service's clock, whether that is behind or ahead", func(f *fixture) {
		for _, now := range []time.Time{at(0), at(100 * year)} {
			later := newTask("later", now)
			later.DueAt = now.Add(time.Hour)
			f.enqueue(later)
			atOnce := f.enqueue(newTask("at once", now))
			sameItems(f, f.runDue(now), atOnce)
			sameItems(f, f.runDue(later.DueAt.Add(-tick)))
			sameItems(f, f.runDue(later.DueAt), later)
		}
	})

	g.check("all due tasks run one by one, and so do those that they queue", func(f *fixture) {
		const many = 250
		f.must(f.store.Transact(f.ctx, func(ctx context.Context) error {
			for range many {
				f.must(f.store.Enqueue(ctx, newTask("same", at(0))))
			}
			return f.store.Enqueue(ctx, newTask("parent", at(0)))
		}))
		var running atomic.Int32
		r := &runner{do: func(ctx context.Context, task domain.Task) error {
			defer running.Add(-1)
			if running.Add(1) > 1 {
				return errors.New("two tasks ran at once")
			}
			if task.Label != "parent" {
				return nil
			}
			return f.store.Transact(ctx, func(ctx context.Context) error { return f.store.Enqueue(ctx, newTask("child", at(0))) })
		}}
		f.must(f.store.RunDueTasks(f.ctx, r, at(0)))
		same(f, []int{r.runs("same"), r.runs("parent"), r.runs("child")}, []int{many, 1, 1})
	})

	g.check("tasks that fail stay queued, report their errors and hold no other up", func(f *fixture) {
		errs := map[string]error{"first": errors.New("first"), "good": nil, "last": errors.New("last")}
		for _, label := range []string{"first", "good", "last"} {
			f.enqueue(newTask(label, at(0)))
		}
		r := &runner{do: func(_ context.Context, task domain.Task) error { return errs[task.Label] }}
		err := f.store.RunDueTasks(f.ctx, r, at(0))
		f.wantErr(err, errs["first"])
		f.wantErr(err, errs["last"])
		r.do = nil
		f.must(f.store.RunDueTasks(f.ctx, r, at(day)))
		same(f, []int{r.runs("first"), r.runs("good"), r.runs("last")}, []int{2, 1, 2})
	})

	g.check("the oldest task is the first unfinished one of its kind, due or not", func(f *fixture) {
		waiting, webhook := newTask("waiting", at(time.Minute)), newTask("webhook", at(-day))
		waiting.DueAt, webhook.Kind = at(day), domain.TaskWebhook
		for _, task := range []domain.Task{webhook, newTask("old", at(0)), waiting, newTask("new", at(time.Hour))} {
			f.enqueue(task)
		}
		got(f.store.OldestTask(f.ctx, domain.TaskMail)).is(f, at(0))
		got(f.store.OldestTask(f.ctx, domain.TaskWebhook)).is(f, at(-day))
		got(f.store.OldestTask(f.ctx, domain.TaskCallback)).is(f, time.Time{})
		f.runDue(at(time.Hour))
		got(f.store.OldestTask(f.ctx, domain.TaskMail)).is(f, waiting.QueuedAt)
		f.runDue(waiting.DueAt)
		got(f.store.OldestTask(f.ctx, domain.TaskMail)).is(f, time.Time{})
	})
}

func backgroundDelivery(f *fixture) {
	var mended atomic.Bool
	r := &runner{do: func(_ context.Context, task domain.Task) error {
		if task.Label == "flaky" && !mended.Load() {
			return errOnPurpose
		}
		return nil
	}}
	flaky := f.enqueue(newTask("flaky", present()))
	f.start(r)
	f.enqueueInVain(newTask("rolled back", present()))
	tomorrow := newTask("tomorrow", present())
	tomorrow.DueAt = tomorrow.QueuedAt.Add(day)
	f.enqueue(tomorrow)
	f.enqueue(newTask("good", present()))

	var failing []domain.Delivery
	f.eventually("the failure is listed", func() bool {
		failing = f.failing().from(f, domain.Page{})
		return len(failing) > 0
	})
	delivery := failing[0]
	same(f, delivery.Task, flaky)
	if len(failing) != 1 || delivery.Attempts < 1 || !strings.Contains(delivery.Reason, errOnPurpose.Error()) || delivery.NextAt.Before(flaky.QueuedAt) {
		f.Errorf("the failing tasks are %+v", failing)
	}
	got(f.store.OldestTask(f.ctx, domain.TaskMail)).is(f, flaky.QueuedAt)

	mended.Store(true)
	f.eventually("only tomorrow's task is left", func() bool {
		return r.runs("good") > 0 && got(f.store.OldestTask(f.ctx, domain.TaskMail)).value(f).Equal(tomorrow.QueuedAt)
	})
	sameItems(f, f.failing().from(f, domain.Page{}))
	f.wantErr(f.store.RetryTask(f.ctx, delivery.ID), domain.ErrNotFound)
	if r.runs("flaky") < 2 || r.runs("good") != 1 || r.runs("tomorrow")+r.runs("rolled back") > 0 {
		f.Errorf("the runs were %+v", r.tasks())
	}
}

func undeliverableTasks(f *fixture) {
	var mended atomic.Bool
	r := &runner{}
	r.do = func(_ context.Context, task domain.Task) error {
		switch {
		case task.Label == "pacer" && r.runs("pacer") == 1:
			return errOnPurpose
		case task.Label == "pacer" || mended.Load():
			return nil
		}
		return fmt.Errorf("no mailbox %s: %w", task.Label, domain.ErrUndeliverable)
	}
	var newestFirst []domain.Task
	for i := range 5 {
		newestFirst = slices.Insert(newestFirst, 0, f.enqueue(newTask(strconv.Itoa(i), present().Add(time.Duration(i-5)*time.Second))))
	}
	// Once this one has had its retry, the others would have had theirs.
	f.enqueue(newTask("pacer", present()))
	f.start(r)
	f.eventually("a failure has been retried", func() bool {
		return r.runs("pacer") > 1 && len(got(f.store.FailingTasks(f.ctx, domain.Page{})).value(f).Items) == len(newestFirst)
	})

	failing := f.failing().from(f, domain.Page{Limit: 2})
	if len(failing) != len(newestFirst) {
		f.Fatalf("the pages hold %+v", failing)
	}
	for i, delivery := range failing {
		task := newestFirst[i]
		same(f, delivery, domain.Delivery{ID: delivery.ID, Task: task, Attempts: 1, Reason: delivery.Reason})
		if runs := r.runs(task.Label); runs != 1 || !strings.Contains(delivery.Reason, "no mailbox "+task.Label) {
			f.Errorf("task %s ran %d times, and failed with %q", task.Label, runs, delivery.Reason)
		}
	}
	f.failing().checkBadPages(f)

	mended.Store(true)
	f.wantErr(f.store.RetryTask(f.ctx, -1), domain.ErrNotFound)
	f.must(f.store.RetryTask(f.ctx, failing[0].ID))
	f.eventually("the task has run again and left the list", func() bool {
		return r.runs(failing[0].Task.Label) == 2 && len(f.failing().from(f, domain.Page{})) == len(failing)-1
	})
}

// startLongTask returns once a task is running that lasts until release, or until it is cancelled.
func (f *fixture) startLongTask() (release func(), stop func(context.Context) error) {
	released, release := context.WithCancel(f.ctx)
	r := &runner{do: func(ctx context.Context, _ domain.Task) error {
		select {
		case <-released.Done():
			return nil
		case <-ctx.Done():
			return ctx.Err()
		}
	}}
	f.enqueue(newTask("long", present()))
	stop = f.start(r)
	f.eventually("the task runs", func() bool { return r.runs("long") > 0 })
	return release, stop
}

func stopping(f *fixture) {
	unfinished := func() bool { return !got(f.store.OldestTask(f.ctx, domain.TaskMail)).value(f).IsZero() }

	release, stop := f.startLongTask()
	stopped, wait := overtake(func() error { return stop(f.ctx) })
	release()
	f.must(wait())
	if stopped || unfinished() {
		f.Error("stop did not wait for a running task to finish")
	}

	release, stop = f.startLongTask()
	defer release()
	ctx, cancel := context.WithTimeout(f.ctx, moment)
	defer cancel()
	// Whether giving up is an error is the store's choice.
	if _ = stop(ctx); f.ctx.Err() != nil {
		f.Fatal("stop went on waiting after its context had ended")
	}
	if !unfinished() {
		f.Error("a task that was cut short is lost")
	}
}
