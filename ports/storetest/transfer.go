package storetest

import (
	"bytes"
	"context"
	"slices"
	"strconv"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

// several is more keys than a store is likely to put in one statement, and no round number.
const several = 37

func transferStore(g *group) {
	g.check("a lookup finds each key once, in the transaction that added it", func(f *fixture) {
		var (
			members             []domain.Member
			accounts            []domain.Account
			emails              = []domain.Email{newEmail()}
			userIDs, accountIDs = []uuid.UUID{uuid.New()}, []uuid.UUID{uuid.New()}
		)
		f.addMember()
		f.must(f.store.Transact(f.ctx, func(ctx context.Context) error {
			for range several {
				m := newMember()
				f.must(f.store.AddAccount(ctx, m.Account))
				f.must(f.store.AddUser(ctx, m.User))
				f.must(f.store.AddUser(ctx, newUser(m.Account.ID)))
				members, accounts = append(members, m), append(accounts, m.Account)
				emails, userIDs, accountIDs = append(emails, m.User.Email), append(userIDs, m.User.ID), append(accountIDs, m.Account.ID)
			}
			sameSet(f, got(f.store.MembersByEmail(ctx, slices.Repeat(emails, 2))).value(f), members...)
			sameSet(f, got(f.store.MembersByID(ctx, slices.Repeat(userIDs, 2))).value(f), members...)
			sameSet(f, got(f.store.AccountsByID(ctx, slices.Repeat(accountIDs, 2))).value(f), accounts...)
			sameSet(f, got(f.store.Owners(ctx, slices.Repeat(accountIDs, 2))).value(f), members...)
			sameItems(f, got(f.store.MembersByID(ctx, nil)).value(f))
			return nil
		}))
	})
	g.check("adding never replaces", func(f *fixture) {
		m := f.addMember()
		account, user := m.Account, m.User
		account.Company.Name, user.Email = "Other", newEmail()
		f.wantErr(f.store.AddAccount(f.ctx, account), domain.ErrConflict)
		f.wantErr(f.store.AddUser(f.ctx, user), domain.ErrConflict)
		f.wantErr(f.store.AddUser(f.ctx, f.rivalOf(m.User)), domain.ErrConflict)
		got(f.store.Member(f.ctx, m.User.ID)).is(f, m)
	})
	g.checkAlone("customers come in whole accounts, without staff or erased users", func(f *fixture) {
		staff := newUser(domain.OperatorAccountID())
		staff.Role = domain.RoleAdmin
		f.saveUser(staff)
		var accounts [][]domain.Member
		for range 4 {
			gone, owner := newMember(), newMember()
			gone.User.Erase()
			f.saveMember(gone)
			colleague := domain.Member{Account: owner.Account, User: newUser(owner.Account.ID)}
			colleague.User.Email, owner.User.Email = "a"+colleague.User.Email, "b"+owner.User.Email
			f.saveMember(owner)
			f.saveUser(colleague.User)
			erased := newUser(owner.Account.ID)
			erased.Erase()
			f.saveUser(erased)
			accounts = append(accounts, []domain.Member{colleague, owner})
		}
		slices.SortFunc(accounts, func(a, b []domain.Member) int { return bytes.Compare(a[0].Account.ID[:], b[0].Account.ID[:]) })
		after := uuid.Nil
		for _, want := range accounts {
			got(f.store.CustomersAfter(f.ctx, after, 1)).is(f, want)
			after = want[0].Account.ID
		}
		sameItems(f, got(f.store.CustomersAfter(f.ctx, after, 1)).value(f))
		got(f.store.CustomersAfter(f.ctx, uuid.Nil, 3)).is(f, slices.Concat(accounts[:2]...))
	})
	g.check("notes are kept and replaced, and end with their transaction however it ends", func(f *fixture) {
		notes, keys := map[string]string{}, []string{"never saved"}
		for i := range several {
			key := awkward + strconv.Itoa(i)
			notes[key], keys = "note on "+key, append(keys, key)
		}
		for _, outcome := range []error{nil, errOnPurpose, nil} {
			m := newMember()
			f.wantErr(f.store.WithNotes(f.ctx, func(ctx context.Context) error {
				same(f, len(got(f.store.Notes(ctx, keys)).value(f)), 0)
				f.must(f.store.SaveNotes(ctx, map[string]string{keys[1]: "to be replaced"}))
				f.must(f.store.SaveNotes(ctx, notes))
				f.must(f.store.SaveNotes(ctx, nil))
				got(f.store.Notes(ctx, keys)).is(f, notes)
				f.must(f.store.AddAccount(ctx, m.Account))
				return outcome
			}), outcome)
			same(f, f.found(got(f.store.Account(f.ctx, m.Account.ID)).err), outcome == nil)
		}
	})
}
