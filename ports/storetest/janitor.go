package storetest

import (
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// cutoffsAt has three different times, so that a store which mixes them up is found out.
func cutoffsAt(now time.Time) ports.Cutoffs {
	return ports.Cutoffs{Now: now, Drafts: now.Add(-7 * day), Audit: now.Add(-90 * day)}
}

// sweep sweeps until there is no more.
func (f *fixture) sweep(cutoffs ports.Cutoffs) {
	f.Helper()
	f.eventually("a sweep finds no more", func() bool { return !got(f.store.Sweep(f.ctx, cutoffs, 100)).value(f) })
}

// addDraft saves a draft that was made at created.
func (f *fixture) addDraft(created time.Time) domain.Member {
	f.Helper()
	m := newMember()
	m.Account.Status, m.Account.CreatedAt, m.User.Status = domain.AccountDraft, created, domain.UserDraft
	return f.saveMember(m)
}

// perishable stores something that is due to go with cutoffsAt(end) and no sooner.
// It returns a way to ask whether that is still there.
type perishable func(f *fixture, user domain.User, end time.Time) (kept func() bool)

func perishables() map[string]perishable {
	return map[string]perishable{
		"links": func(f *fixture, user domain.User, end time.Time) func() bool {
			link := newLink(user)
			link.ExpiresAt = end
			f.saveLink(link)
			return func() bool { return f.found(got(f.store.Link(f.ctx, link.Token)).err) }
		},
		"challenges": func(f *fixture, user domain.User, end time.Time) func() bool {
			challenge := f.saveChallenge(domain.Challenge{ID: newDigest(), UserID: user.ID, ExpiresAt: end})
			return func() bool { return f.found(got(f.store.Challenge(f.ctx, challenge.ID)).err) }
		},
		"sessions": func(f *fixture, user domain.User, end time.Time) func() bool {
			session := newSession(user)
			session.ExpiresAt = end
			f.addSession(session)
			return func() bool { return f.found(got(f.store.Session(f.ctx, session.ID)).err) }
		},
		"refreshed sessions": func(f *fixture, user domain.User, end time.Time) func() bool {
			session := f.addSession(newSession(user))
			rotation := rotationOf(session, at(0))
			rotation.ExpiresAt = end
			f.must(got(f.store.RotateSession(f.ctx, rotation)).err)
			return func() bool { return f.found(got(f.store.Session(f.ctx, session.ID)).err) }
		},
		"counters": func(f *fixture, _ domain.User, end time.Time) func() bool {
			key := newDigest()
			f.must(f.store.SetCounter(f.ctx, key, domain.Counter{Count: 1, Until: end}))
			return func() bool { return got(f.store.Counters(f.ctx, []domain.Digest{key})).value(f)[0].Count > 0 }
		},
		"idempotency records": func(f *fixture, user domain.User, end time.Time) func() bool {
			record := newRecord(user.ID)
			record.ExpiresAt = end
			f.must(f.saveRecord(f.ctx, record))
			return func() bool { return got(f.record(f.ctx, record.Request)).value(f).Answer != nil }
		},
		"revocations": func(f *fixture, _ domain.User, end time.Time) func() bool {
			subject := uuid.New()
			f.must(f.store.AddRevocations(f.ctx, []domain.Revocation{{Kind: domain.RevokedSession, Subject: subject, ExpiresAt: end}}))
			return func() bool {
				feed := got(f.store.RevocationsAfter(f.ctx, 0, at(0), 100)).value(f)
				return slices.ContainsFunc(feed, func(entry domain.Revocation) bool { return entry.Subject == subject })
			}
		},
		"audit entries": func(f *fixture, _ domain.User, end time.Time) func() bool {
			entry := newAuditEntry(f.addMember().User)
			entry.At = cutoffsAt(end).Audit.Add(-tick)
			f.audit(entry)
			return func() bool {
				return got(f.store.CountAuditEntries(f.ctx, domain.AuditFilter{UserID: entry.UserID})).value(f) > 0
			}
		},
		"drafts": func(f *fixture, _ domain.User, end time.Time) func() bool {
			draft := f.addDraft(cutoffsAt(end).Drafts.Add(-tick))
			return func() bool { return f.found(got(f.store.Account(f.ctx, draft.Account.ID)).err) }
		},
		"drafts with a link": func(f *fixture, _ domain.User, end time.Time) func() bool {
			draft := f.addDraft(at(-year))
			link := newLink(draft.User)
			link.ExpiresAt = end
			f.saveLink(link)
			return func() bool { return f.found(got(f.store.MemberByEmail(f.ctx, draft.User.Email)).err) }
		},
	}
}

func janitor(g *group) {
	g.check("a sweep takes what has just expired, in batches, and spares what has not", func(f *fixture) {
		for kind, add := range perishables() {
			f.run(kind, func(f *fixture) { sweepInBatches(f, add) })
		}
	})

	g.check("a sweep spares what does not expire", func(f *fixture) {
		active, suspended := f.addMember(), newMember()
		suspended.Account.Status = domain.AccountSuspended
		f.saveMember(suspended)
		factor, topup := newFactor(active.User), newTopup(active.User)
		f.must(f.store.SaveFactor(f.ctx, factor))
		f.must(f.store.AddTopup(f.ctx, topup))
		f.sweep(cutoffsAt(at(100 * year)))
		got(f.store.Member(f.ctx, active.User.ID)).is(f, active)
		got(f.store.Member(f.ctx, suspended.User.ID)).is(f, suspended)
		got(f.store.Factor(f.ctx, active.User.ID)).is(f, factor)
		sameItems(f, f.topups(active.Account.ID).from(f, domain.Page{}), topup)
		f.must(got(f.store.Account(f.ctx, domain.OperatorAccountID())).err)
	})

	g.check("a sweep spares what an open transaction is renewing", func(f *fixture) {
		for what, prepare := range renewals() {
			f.run(what, func(f *fixture) { sweepDuringRenewal(f, prepare) })
		}
	})

	g.check("forgetting a user takes the records and the sources that were the user's", forgetUser)
}

func sweepInBatches(f *fixture, add perishable) {
	const limit, each = 2, 5
	user, now := f.addMember().User, at(30*day)
	var live, expired []func() bool
	// The live ones come first, so that a store which keeps looking at them never gets to the others.
	for range each {
		live = append(live, add(f, user, now.Add(tick)))
	}
	for range each {
		expired = append(expired, add(f, user, now))
	}
	left := func(rows []func() bool) (n int) {
		for _, kept := range rows {
			if kept() {
				n++
			}
		}
		return n
	}
	before := each
	f.eventually("a sweep finds no more", func() bool {
		more := got(f.store.Sweep(f.ctx, cutoffsAt(now), limit)).value(f)
		after := left(expired)
		if before-after > limit {
			f.Errorf("a sweep of limit %d deleted %d", limit, before-after)
		}
		before = after
		return !more
	})
	if n, m := left(expired), left(live); n != 0 || m != each {
		f.Errorf("with no more to sweep, %d expired and %d live ones are left, of %d each", n, m, each)
	}
	if f.sweep(cutoffsAt(now.Add(tick))); left(live) > 0 {
		f.Error("what one sweep spared, a later one did not take")
	}
}

// renewal stores something that a sweep at now would take. It returns the write
// that saves it from that, and a check that it has survived.
type renewal func(f *fixture, now time.Time) (renew func(context.Context) error, check func())

func renewals() map[string]renewal {
	return map[string]renewal{
		"a session": func(f *fixture, _ time.Time) (func(context.Context) error, func()) {
			session := f.addSession(newSession(f.addMember().User))
			rotation := rotationOf(session, session.ExpiresAt.Add(-tick))
			f.must(session.Rotate(rotation))
			return func(ctx context.Context) error { return got(f.store.RotateSession(ctx, rotation)).err },
				func() { got(f.store.Session(f.ctx, session.ID)).is(f, session) }
		},
		"a counter": func(f *fixture, now time.Time) (func(context.Context) error, func()) {
			key := newDigest()
			f.must(got(f.store.Count(f.ctx, key, time.Minute, at(0))).err)
			return func(ctx context.Context) error { return got(f.store.Count(ctx, key, day, now)).err },
				func() { f.wantCounter(key, domain.Counter{Count: 1, Until: now.Add(day)}) }
		},
		"an idempotency record": func(f *fixture, now time.Time) (func(context.Context) error, func()) {
			record := newRecord(f.addMember().User.ID)
			f.must(f.saveRecord(f.ctx, record))
			record.ExpiresAt = now.Add(day)
			return func(ctx context.Context) error { return f.saveRecord(ctx, record) },
				func() { got(f.record(f.ctx, record.Request)).is(f, record) }
		},
		"a draft that is activated": func(f *fixture, _ time.Time) (func(context.Context) error, func()) {
			m := f.addDraft(at(0))
			f.must(m.Account.Activate(m.Account.Company))
			return f.saving(m.Account, nil), func() { got(f.store.Member(f.ctx, m.User.ID)).is(f, m) }
		},
		"a draft that gets a new link": func(f *fixture, now time.Time) (func(context.Context) error, func()) {
			link := newLink(f.addDraft(at(0)).User)
			link.ExpiresAt = now.Add(day)
			return func(ctx context.Context) error { return f.store.SaveLink(ctx, link) },
				func() { got(f.store.Link(f.ctx, link.Token)).is(f, link) }
		},
	}
}

func sweepDuringRenewal(f *fixture, prepare renewal) {
	now := at(30 * day)
	renew, check := prepare(f, now)
	f.must(f.during(func(ctx context.Context) {
		f.must(renew(ctx))
		f.must(f.flush(ctx))
	}, nil, func() error { return got(f.store.Sweep(f.ctx, cutoffsAt(now), 100)).err }))
	check()
}

func forgetUser(f *fixture) {
	user, other := f.addMember().User, f.addMember().User
	first, second, others := newRecord(user.ID), newRecord(user.ID), newRecord(other.ID)
	others.Request.Key = first.Request.Key
	for _, record := range []domain.IdempotencyRecord{first, second, others} {
		f.must(f.saveRecord(f.ctx, record))
	}
	var want []domain.AuditEntry
	for i, c := range []struct {
		entry   domain.AuditEntry
		blanked bool
	}{
		{newAuditEntry(user), true},
		{by(domain.ActorCustomer, user, newAuditEntry(other)), true},
		{by(domain.ActorAnonymous, domain.User{}, newAuditEntry(user)), true},
		{by(domain.ActorStaff, other, newAuditEntry(user)), false},
		{by(domain.ActorOperator, domain.User{}, newAuditEntry(user)), false},
		{by(domain.ActorAnonymous, domain.User{}, newAuditEntry(other)), false},
		{newAuditEntry(other), false},
	} {
		c.entry.At, c.entry.AccountID = at(-time.Duration(i)*tick), user.AccountID
		if f.audit(c.entry); c.blanked {
			c.entry.Source = ""
		}
		want = append(want, c.entry)
	}

	f.must(f.store.ForgetUser(f.ctx, user.ID))
	got(f.record(f.ctx, first.Request)).is(f, domain.IdempotencyRecord{})
	got(f.record(f.ctx, second.Request)).is(f, domain.IdempotencyRecord{})
	got(f.record(f.ctx, others.Request)).is(f, others)
	sameItems(f, f.auditLog(domain.AuditFilter{AccountID: user.AccountID}).from(f, domain.Page{}), want...)
}
