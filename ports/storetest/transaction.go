package storetest

import (
	"context"
	"errors"
	"reflect"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// saving returns the body of a transaction that saves account and ends with outcome.
func (f *fixture) saving(account domain.Account, outcome error) func(context.Context) error {
	return func(ctx context.Context) error { return errors.Join(f.store.SaveAccount(ctx, account), outcome) }
}

// locking returns the body of a transaction that takes a lock and goes on with then.
func (f *fixture) locking(name string, then func(context.Context) error) func(context.Context) error {
	return func(ctx context.Context) error {
		if err := f.store.Lock(ctx, name); err != nil {
			return err
		}
		return then(ctx)
	}
}

func (f *fixture) wantSaved(account domain.Account) {
	f.Helper()
	got(f.store.Account(f.ctx, account.ID)).is(f, account)
}

func (f *fixture) wantUndone(account domain.Account) {
	f.Helper()
	got(f.store.Account(f.ctx, account.ID)).fails(f, domain.ErrNotFound)
}

func transactor(g *group) {
	g.check("an open store answers a ping", func(f *fixture) { f.must(f.store.Ping(f.ctx)) })
	g.check("every method joins the transaction", everyMethodJoins)
	endings(g)
	nesting(g)
	isolation(g)
}

func endings(g *group) {
	g.check("a failure, a panic or a cancellation undoes the writes and frees the locks", func(f *fixture) {
		for name, end := range map[string]func(cancel func()) error{
			"failure":      func(func()) error { return errOnPurpose },
			"panic":        func(func()) error { panic(errOnPurpose) },
			"cancellation": func(cancel func()) error { cancel(); return errOnPurpose },
		} {
			f.run(name, func(f *fixture) {
				account := newAccount()
				// More rounds than a pool has connections, to show a leak.
				for range crowd {
					ctx, cancel := context.WithCancel(f.ctx)
					recovered, err := panicOf(func() error {
						return f.store.Transact(ctx, f.locking(name, func(ctx context.Context) error {
							f.must(f.store.SaveAccount(ctx, account))
							got(f.store.Account(ctx, account.ID)).is(f, account)
							return end(cancel)
						}))
					})
					cancel()
					if name == "panic" {
						err, _ = recovered.(error)
					}
					f.wantErr(err, errOnPurpose)
					f.wantUndone(account)
				}
				f.must(f.store.Transact(f.ctx, f.locking(name, f.saving(account, nil))))
				f.wantSaved(account)
			})
		}
	})

	g.check("a conflict fails the whole transaction", func(f *fixture) {
		account, rival := newAccount(), f.rivalOf(f.addMember().User)
		f.wantErr(f.store.Transact(f.ctx, func(ctx context.Context) error {
			f.must(f.store.SaveAccount(ctx, account))
			return f.store.SaveUser(ctx, rival)
		}), domain.ErrConflict)
		f.wantUndone(account)
	})

	g.check("a lookup that finds nothing does not spoil the transaction", func(f *fixture) {
		account := newAccount()
		f.must(f.store.Transact(f.ctx, func(ctx context.Context) error {
			got(f.store.Account(ctx, account.ID)).fails(f, domain.ErrNotFound)
			return f.store.SaveAccount(ctx, account)
		}))
		f.wantSaved(account)
	})
}

func nesting(g *group) {
	g.check("an inner transaction undoes only its own part", func(f *fixture) {
		for name, c := range map[string]struct {
			end  func(context.Context) error
			want error
		}{
			"failure": {func(context.Context) error { return errOnPurpose }, errOnPurpose},
			"panic":   {func(context.Context) error { panic(errOnPurpose) }, nil},
			"failure after a read": {func(ctx context.Context) error {
				return got(f.store.Member(ctx, uuid.New())).err
			}, domain.ErrNotFound},
			"failure of one within it": {func(ctx context.Context) error {
				return f.store.Transact(ctx, f.saving(newAccount(), errOnPurpose))
			}, errOnPurpose},
		} {
			f.run(name, func(f *fixture) {
				before, inner, innermost, after := newAccount(), newAccount(), newAccount(), newAccount()
				f.must(f.store.Transact(f.ctx, func(ctx context.Context) error {
					f.must(f.store.SaveAccount(ctx, before))
					_, err := panicOf(func() error {
						return f.store.Transact(ctx, func(ctx context.Context) error {
							f.must(f.store.SaveAccount(ctx, inner))
							f.must(f.store.Transact(ctx, f.saving(innermost, nil)))
							return c.end(ctx)
						})
					})
					f.wantErr(err, c.want)
					return f.store.Transact(ctx, f.saving(after, nil))
				}))
				f.wantSaved(before)
				f.wantUndone(inner)
				f.wantUndone(innermost)
				f.wantSaved(after)
			})
		}
	})

	// Alone, since a connection that has prepared its statements before hides a failure to do so now.
	g.checkAlone("the outer transaction goes on after a conflict in an inner one", func(f *fixture) {
		before, inner, after, rival := newAccount(), newAccount(), newAccount(), f.rivalOf(f.addMember().User)
		f.must(f.store.Transact(f.ctx, func(ctx context.Context) error {
			f.must(f.store.SaveAccount(ctx, before))
			f.wantErr(f.store.Transact(ctx, func(ctx context.Context) error {
				return errors.Join(f.store.SaveAccount(ctx, inner), f.store.SaveUser(ctx, rival), f.flush(ctx))
			}), domain.ErrConflict)
			return f.store.SaveAccount(ctx, after)
		}))
		f.wantSaved(before)
		f.wantUndone(inner)
		f.wantSaved(after)
	})

	g.check("an inner transaction is undone with the outer", func(f *fixture) {
		account := newAccount()
		f.wantErr(f.store.Transact(f.ctx, func(ctx context.Context) error {
			f.must(f.store.Transact(ctx, f.saving(account, nil)))
			return errOnPurpose
		}), errOnPurpose)
		f.wantUndone(account)
	})

	g.check("a late error is not lost with an inner transaction", func(f *fixture) {
		account, rival := newAccount(), f.rivalOf(f.addMember().User)
		err := f.store.Transact(f.ctx, func(ctx context.Context) error {
			if err := f.store.SaveUser(ctx, rival); err != nil {
				return err
			}
			_ = f.store.Transact(ctx, func(ctx context.Context) error { return got(f.store.Account(ctx, account.ID)).err })
			return f.store.SaveAccount(ctx, account)
		})
		if err == nil {
			f.Error("the transaction committed without one of its writes")
		}
		f.wantUndone(account)
	})
}

func isolation(g *group) {
	g.check("others do not see a write before its commit", func(f *fixture) {
		account := newAccount()
		err := f.during(func(ctx context.Context) {
			f.must(f.store.SaveAccount(ctx, account))
			got(f.store.Account(ctx, account.ID)).is(f, account)
		}, errOnPurpose, func() error { return got(f.store.Account(f.ctx, account.ID)).err })
		f.wantErr(err, domain.ErrNotFound)
	})

	g.check("each read sees what was committed before it", func(f *fixture) {
		var (
			account   = newAccount()
			committed bool
			wait      func() error
		)
		f.must(f.store.Transact(f.ctx, func(ctx context.Context) error {
			got(f.store.Account(ctx, account.ID)).fails(f, domain.ErrNotFound)
			if committed, wait = overtake(func() error { return f.store.SaveAccount(f.ctx, account) }); committed {
				got(f.store.Account(ctx, account.ID)).is(f, account)
			}
			return nil
		}))
		f.must(wait())
	})

	g.check("a lock is held until its transaction ends, and may be taken twice", func(f *fixture) {
		account := newAccount()
		f.must(f.during(func(ctx context.Context) {
			f.must(f.store.Lock(ctx, awkward))
			f.must(f.store.Lock(ctx, awkward))
			f.must(f.store.SaveAccount(ctx, account))
			got(f.store.Account(ctx, account.ID)).is(f, account)
		}, nil, func() error {
			return f.store.Transact(f.ctx, f.locking(awkward, func(ctx context.Context) error {
				return got(f.store.Account(ctx, account.ID)).err
			}))
		}))
	})

	g.check("a lock loses no update in a race", func(f *fixture) {
		key := newDigest()
		increment := f.locking("total", func(ctx context.Context) error {
			counters, err := f.store.Counters(ctx, []domain.Digest{key})
			if err != nil {
				return err
			}
			return f.store.SetCounter(ctx, key, domain.Counter{Count: counters[0].Count + 1, Until: at(0)})
		})
		f.must(errors.Join(race(2*crowd, func(int) error { return f.store.Transact(f.ctx, increment) })...))
		f.wantCounter(key, domain.Counter{Count: 2 * crowd, Until: at(0)})
	})
}

// everyMethodJoins pairs each write with each read that shows it. A write that
// goes past the transaction survives the rollback, and a read that does sees nothing new.
func everyMethodJoins(f *fixture) {
	var (
		s         = f.store
		m, page   = newMember(), domain.Page{}
		session   = newSession(m.User)
		link      = newLink(m.User)
		challenge = newChallenge(m.User)
		another   = newChallenge(m.User)
		entry     = newAuditEntry(m.User)
		record    = newRecord(m.User.ID)
		counter   = newDigest()
		ctx       context.Context
	)
	// Each read returns its result as a whole, to be compared with an earlier one.
	type read func() any
	var (
		theSession    read = func() any { return got(s.Session(ctx, session.ID)) }
		theStanding   read = func() any { return got(s.Standing(ctx, session.ID)) }
		theLink       read = func() any { return got(s.Link(ctx, link.Token)) }
		theFactor     read = func() any { return got(s.Factor(ctx, m.User.ID)) }
		theChallenge  read = func() any { return got(s.Challenge(ctx, challenge.ID)) }
		theOther      read = func() any { return got(s.Challenge(ctx, another.ID)) }
		theCounter    read = func() any { return got(s.Counters(ctx, []domain.Digest{counter})) }
		theAccount    read = func() any { return got(s.Account(ctx, m.Account.ID)) }
		theAuditLog   read = func() any { return got(s.AuditEntries(ctx, domain.AuditFilter{}, page)) }
		theAuditCount read = func() any { return got(s.CountAuditEntries(ctx, domain.AuditFilter{})) }
		theRecord     read = func() any { return got(f.record(ctx, record.Request)) }
	)
	for _, step := range []struct {
		name  string
		write func() error
		reads []read
	}{
		{"SaveAccount", func() error { return s.SaveAccount(ctx, m.Account) }, []read{
			theAccount, func() any { return got(s.FindAccounts(ctx, m.Account.ID.String(), page)) },
		}},
		{"SaveUser", func() error { return s.SaveUser(ctx, m.User) }, []read{
			func() any { return got(s.Member(ctx, m.User.ID)) },
			func() any { return got(s.MemberByEmail(ctx, m.User.Email)) },
			func() any { return got(s.FindMembers(ctx, ports.UserQuery{AccountID: m.Account.ID}, page)) },
		}},
		{"AddHashClass", func() error { return s.AddHashClass(ctx, "class") }, []read{func() any { return got(s.HashClasses(ctx)) }}},
		{"AddSession", func() error { return s.AddSession(ctx, session) }, []read{
			theSession, theStanding, func() any { return got(s.UserSessions(ctx, m.User.ID, at(0), year, page)) },
		}},
		{"RotateSession", func() error { return got(s.RotateSession(ctx, rotationOf(session, at(time.Hour)))).err }, []read{theSession, theStanding}},
		{"DeleteSessions", func() error { return got(s.DeleteSessions(ctx, ports.SessionScope{ID: session.ID})).err }, []read{theSession, theStanding}},
		{"SaveLink", func() error { return s.SaveLink(ctx, link) }, []read{
			theLink, func() any { return got(s.FindLinks(ctx, ports.LinkScope{ID: link.ID}, at(0), page)) },
		}},
		{"DeleteLinks", func() error { return got(s.DeleteLinks(ctx, ports.LinkScope{ID: link.ID})).err }, []read{theLink}},
		{"SaveFactor", func() error { return s.SaveFactor(ctx, newFactor(m.User)) }, []read{theFactor}},
		{"DeleteFactor", func() error { return s.DeleteFactor(ctx, m.User.ID) }, []read{theFactor}},
		{"SaveChallenge", func() error { return errors.Join(s.SaveChallenge(ctx, challenge), s.SaveChallenge(ctx, another)) }, []read{theChallenge}},
		{"DeleteChallenge", func() error { return s.DeleteChallenge(ctx, challenge.ID) }, []read{theChallenge}},
		{"DeleteUserChallenges", func() error { return s.DeleteUserChallenges(ctx, m.User.ID) }, []read{theOther}},
		{"Count", func() error { return got(s.Count(ctx, counter, time.Hour, at(0))).err }, []read{theCounter}},
		{"SetCounter", func() error { return s.SetCounter(ctx, counter, domain.Counter{Count: 9, Until: at(0)}) }, []read{theCounter}},
		{"DeleteCounter", func() error { return s.DeleteCounter(ctx, counter) }, []read{theCounter}},
		{"SaveRecord", func() error { return f.saveRecord(ctx, record) }, []read{theRecord}},
		{"AddTopup", func() error { return s.AddTopup(ctx, newTopup(m.User)) }, []read{func() any { return got(s.Topups(ctx, m.Account.ID, page)) }}},
		{"AddAuditEntry", func() error { return s.AddAuditEntry(ctx, entry) }, []read{theAuditLog, theAuditCount}},
		{"SaveKeyring", func() error { return s.SaveKeyring(ctx, domain.Keyring{newSigningKey("key")}) }, []read{
			func() any { keys, _, err := s.Keyring(ctx); return got(keys, err) },
			func() any { return got(s.KeyVersion(ctx)) },
		}},
		{"SaveDataKey", func() error { return s.SaveDataKey(ctx, newDataKey(1)) }, []read{func() any { return got(s.DataKeys(ctx)) }}},
		{"AddRevocations", func() error {
			return s.AddRevocations(ctx, []domain.Revocation{domain.RevokeSession(uuid.New(), at(0))})
		}, []read{func() any { return got(s.RevocationsAfter(ctx, 0, at(0), 10)) }}},
		{"Enqueue", func() error { return s.Enqueue(ctx, newTask("task", at(0))) }, []read{func() any { return got(s.OldestTask(ctx, domain.TaskMail)) }}},
		{"ForgetUser", func() error { return s.ForgetUser(ctx, m.User.ID) }, []read{theAuditLog, theRecord}},
		{"Sweep", func() error { return got(s.Sweep(ctx, cutoffsAt(at(year)), 10)).err }, []read{theAuditCount}},
		{"DeleteAccount", func() error { return s.DeleteAccount(ctx, m.Account.ID) }, []read{theAccount}},
	} {
		for i, read := range step.reads {
			ctx = f.ctx
			before := read()
			expect := func(when string, changed bool) {
				if now := read(); reflect.DeepEqual(now, before) == changed {
					f.Errorf("%s, read %d, %s: got %+v, and before it %+v", step.name, i+1, when, now, before)
				}
			}
			f.wantErr(s.Transact(f.ctx, func(inner context.Context) error {
				ctx = inner
				f.must(step.write())
				if step.name == "AddRevocations" || step.name == "Enqueue" {
					// These are for other processes, and may take their place only at the commit.
					read()
				} else {
					expect("in the transaction", true)
				}
				return errOnPurpose
			}), errOnPurpose)
			ctx = f.ctx
			expect("after the rollback", false)
			if i == len(step.reads)-1 {
				f.must(s.Transact(f.ctx, func(inner context.Context) error { ctx = inner; return step.write() }))
				ctx = f.ctx
				expect("after the commit", true)
			}
		}
	}
}
