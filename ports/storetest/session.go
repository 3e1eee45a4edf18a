package storetest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func newSession(user domain.User) domain.Session {
	return domain.Session{
		ID: uuid.New(), UserID: user.ID, Secret: newDigest(), Generation: 1 << 40, SpentWith: newDigest(), TwoFA: true,
		Device: awkward, Source: "2001:db8::1", CreatedAt: at(-time.Hour), LastUsedAt: at(-time.Minute), ExpiresAt: at(day),
	}
}

// rotationOf spends the session's current token.
func rotationOf(session domain.Session, now time.Time) domain.Rotation {
	return domain.Rotation{
		SessionID: session.ID, Secret: session.Secret, Generation: session.Generation, Key: newDigest(),
		Source: "192.0.2.1", At: now, CreatedAfter: now.Add(-year), ExpiresAt: now.Add(30 * day),
	}
}

func (f *fixture) addSession(session domain.Session) domain.Session {
	f.Helper()
	f.must(f.store.AddSession(f.ctx, session))
	return session
}

func (f *fixture) sessions(user domain.User, now time.Time, maxAge time.Duration) lister[domain.Session] {
	return func(page domain.Page) (domain.List[domain.Session], error) {
		return f.store.UserSessions(f.ctx, user.ID, now, maxAge, page)
	}
}

// promised drops the fields that a store may leave out of a standing.
func promised(standing domain.Standing, err error) result[domain.Standing] {
	s := standing.Session
	standing.Session = domain.Session{ID: s.ID, UserID: s.UserID, TwoFA: s.TwoFA, CreatedAt: s.CreatedAt, ExpiresAt: s.ExpiresAt}
	standing.Member.User.PasswordHash, standing.Member.User.CreatedAt = "", time.Time{}
	return got(standing, err)
}

func (f *fixture) standingOf(session domain.Session, m domain.Member) domain.Standing {
	f.Helper()
	return promised(domain.Standing{Session: session, Member: m, KeyVersion: got(f.store.KeyVersion(f.ctx)).value(f)}, nil).val
}

func sessionStore(g *group) {
	g.check("every field is kept, and an id is taken once", func(f *fixture) {
		m := f.addMember()
		bare := domain.Session{ID: uuid.New(), UserID: m.User.ID, Secret: newDigest(), CreatedAt: at(0), LastUsedAt: at(0), ExpiresAt: at(day)}
		for _, session := range []domain.Session{newSession(m.User), bare} {
			got(f.store.Session(f.ctx, session.ID)).fails(f, domain.ErrNotFound)
			got(f.store.Standing(f.ctx, session.ID)).fails(f, domain.ErrNotFound)
			f.addSession(session)
			again := newSession(m.User)
			again.ID = session.ID
			f.wantErr(f.store.AddSession(f.ctx, again), domain.ErrConflict)
			got(f.store.Session(f.ctx, session.ID)).is(f, session)
			promised(f.store.Standing(f.ctx, session.ID)).is(f, f.standingOf(session, m))
		}
	})

	g.check("a user's sessions are those that the domain calls live", func(f *fixture) {
		user := f.addMember().User
		session := f.addSession(newSession(user))
		f.addSession(newSession(f.addMember().User))
		sameItems(f, f.sessions(user, session.ExpiresAt.Add(-tick), year).from(f, domain.Page{}), session)
		sameItems(f, f.sessions(user, session.ExpiresAt, year).from(f, domain.Page{}))
		age := at(0).Sub(session.CreatedAt)
		sameItems(f, f.sessions(user, at(0), age+tick).from(f, domain.Page{}), session)
		sameItems(f, f.sessions(user, at(0), age).from(f, domain.Page{}))
	})

	g.check("sessions come in pages, newest first", func(f *fixture) {
		user := f.addMember().User
		checkPaging(f, f.sessions(user, at(0), year), func(s domain.Session) uuid.UUID { return s.ID }, func(rank int) uuid.UUID {
			session := newSession(user)
			session.CreatedAt = at(-time.Duration(rank) * tick)
			return f.addSession(session).ID
		})
	})

	g.check("a scope deletes the sessions that match all of its ids", sessionScopes)
	standings(g)
	rotations(g)
}

func sessionScopes(f *fixture) {
	owner, stranger := f.addMember().User, f.addMember().User
	colleague := f.saveUser(newUser(owner.AccountID))
	all := []domain.Session{newSession(owner), newSession(owner), newSession(colleague), newSession(stranger)}
	laptop, phone, colleagues := all[0].ID, all[1].ID, all[2].ID
	for _, session := range all {
		f.addSession(session)
	}
	for scope, want := range map[ports.SessionScope][]uuid.UUID{
		{}:                                   nil,
		{Except: laptop}:                     nil,
		{ID: uuid.New()}:                     nil,
		{ID: laptop}:                         {laptop},
		{ID: laptop, Except: laptop}:         nil,
		{ID: laptop, UserID: owner.ID}:       {laptop},
		{ID: laptop, UserID: stranger.ID}:    nil,
		{UserID: owner.ID}:                   {laptop, phone},
		{UserID: owner.ID, Except: laptop}:   {phone},
		{AccountID: owner.AccountID}:         {laptop, phone, colleagues},
		{ID: laptop, AccountID: stranger.ID}: nil,

		{AccountID: owner.AccountID, Except: phone}:        {laptop, colleagues},
		{AccountID: owner.AccountID, UserID: colleague.ID}: {colleagues},
		{AccountID: stranger.AccountID, UserID: owner.ID}:  nil,
	} {
		sameSet(f, got(f.store.DeleteSessions(f.ctx, scope)).value(f), want...)
		for _, session := range all {
			if found := got(f.store.Session(f.ctx, session.ID)); slices.Contains(want, session.ID) {
				found.fails(f, domain.ErrNotFound)
				f.addSession(session)
			} else {
				found.is(f, session)
			}
		}
		if f.Failed() {
			f.Fatalf("with the scope %+v", scope)
		}
	}
}

func standings(g *group) {
	g.check("a standing shows each change of user, account or keys at once", func(f *fixture) {
		m := f.addMember()
		session := f.addSession(newSession(m.User))
		for _, change := range []func(){
			func() { m.User.Role, m.User.Enrolled, m.User.Owner = domain.RoleSupport, true, false },
			func() { m.User.Status, m.User.Email = domain.UserDisabled, newEmail() },
			func() { m.Account.Status, m.Account.Company.Name = domain.AccountSuspended, "Renamed" },
			func() { f.must(f.store.SaveKeyring(f.ctx, domain.Keyring{newSigningKey("key")})) },
		} {
			change()
			f.saveMember(m)
			promised(f.store.Standing(f.ctx, session.ID)).is(f, f.standingOf(session, m))
			rotation := rotationOf(session, at(0))
			f.must(session.Rotate(rotation))
			promised(f.store.RotateSession(f.ctx, rotation)).is(f, f.standingOf(session, m))
		}
	})

	g.check("under load a standing is never older than its call", func(f *fixture) {
		user := f.addMember().User
		// An odd phase is a session that was added, and the even one after it is that session deleted.
		var started, committed atomic.Int64
		session := newSession(user)
		read := func() error {
			phase := committed.Load()
			_, err := f.store.Standing(f.ctx, session.ID)
			if err != nil && !errors.Is(err, domain.ErrNotFound) {
				return err
			}
			if exists := phase%2 == 1; started.Load() == phase && exists != (err == nil) {
				return fmt.Errorf("the session exists: %t, but Standing returned the error %w", exists, err)
			}
			return nil
		}
		f.meanwhile(func() {
			for range crowd {
				started.Add(1)
				f.addSession(session)
				committed.Add(1)
				f.must(read())
				started.Add(1)
				f.must(got(f.store.DeleteSessions(f.ctx, ports.SessionScope{ID: session.ID})).err)
				committed.Add(1)
				f.must(read())
			}
		}, read, read, read, read)
	})

	g.check("callers at once each get their own standing, whoever gives up", func(f *fixture) {
		var want []domain.Standing
		for range 5 {
			m := f.addMember()
			want = append(want, f.standingOf(f.addSession(newSession(m.User)), m))
		}
		for range 5 {
			f.must(errors.Join(race(3*crowd, func(i int) error {
				own := want[i%len(want)]
				switch i % 3 {
				case 0:
					promised(f.store.Standing(f.ctx, own.Session.ID)).is(f, own)
				case 1:
					got(f.store.Standing(f.ctx, uuid.New())).fails(f, domain.ErrNotFound)
				default:
					ctx, cancel := context.WithCancel(f.ctx)
					go cancel()
					if _, err := f.store.Standing(ctx, own.Session.ID); errors.Is(err, domain.ErrNotFound) {
						return fmt.Errorf("a caller that gave up was told %w", err)
					}
				}
				return nil
			})...))
		}
	})
}

func rotations(g *group) {
	g.check("RotateSession agrees with Session.Rotate", func(f *fixture) {
		m := f.addMember()
		sample := newSession(m.User)
		for name, change := range map[string]func(*domain.Rotation){
			"the current token":    func(*domain.Rotation) {},
			"no key and no source": func(r *domain.Rotation) { r.Key, r.Source = domain.Digest{}, "" },
			"a spent token":        func(r *domain.Rotation) { r.Generation-- },
			"a future token":       func(r *domain.Rotation) { r.Generation++ },
			"another secret":       func(r *domain.Rotation) { r.Secret[len(r.Secret)-1]++ },
			"no secret":            func(r *domain.Rotation) { r.Secret = domain.Digest{} },
			"another session":      func(r *domain.Rotation) { r.SessionID = uuid.New() },
			"no session":           func(r *domain.Rotation) { r.SessionID = uuid.Nil },
			"a clock behind": func(r *domain.Rotation) {
				r.At, r.ExpiresAt = sample.LastUsedAt.Add(-tick), sample.ExpiresAt.Add(-tick)
			},
			"just before expiry": func(r *domain.Rotation) { r.At = sample.ExpiresAt.Add(-tick) },
			"at expiry":          func(r *domain.Rotation) { r.At = sample.ExpiresAt },
			"just under the cap": func(r *domain.Rotation) { r.CreatedAfter = sample.CreatedAt.Add(-tick) },
			"at the cap":         func(r *domain.Rotation) { r.CreatedAfter = sample.CreatedAt },
		} {
			f.run(name, func(f *fixture) {
				session := f.addSession(newSession(m.User))
				rotation := rotationOf(session, at(0))
				change(&rotation)
				if rotated := promised(f.store.RotateSession(f.ctx, rotation)); session.Rotate(rotation) == nil {
					rotated.is(f, f.standingOf(session, m))
				} else {
					rotated.fails(f, domain.ErrNotFound)
				}
				got(f.store.Session(f.ctx, session.ID)).is(f, session)
			})
		}
	})

	g.check("of many rotations of one token one wins, and its key is kept", func(f *fixture) {
		session := f.addSession(newSession(f.addMember().User))
		for range 3 {
			tried := make([]domain.Rotation, crowd)
			errs := race(crowd, func(i int) error {
				tried[i] = rotationOf(session, at(0))
				return got(f.store.RotateSession(f.ctx, tried[i])).err
			})
			if f.oneWins(errs, domain.ErrNotFound); f.Failed() {
				return
			}
			f.must(session.Rotate(tried[slices.Index(errs, nil)]))
			got(f.store.Session(f.ctx, session.ID)).is(f, session)
		}
	})

	g.check("a rotation never brings back a session that is being deleted", func(f *fixture) {
		session := f.addSession(newSession(f.addMember().User))
		err := f.during(func(ctx context.Context) {
			got(f.store.DeleteSessions(ctx, ports.SessionScope{ID: session.ID})).is(f, []uuid.UUID{session.ID})
		}, nil, func() error { return got(f.store.RotateSession(f.ctx, rotationOf(session, at(0)))).err })
		if !errors.Is(err, domain.ErrNotFound) {
			f.must(err)
		}
		got(f.store.Standing(f.ctx, session.ID)).fails(f, domain.ErrNotFound)
	})
}
