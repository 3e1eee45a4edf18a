package storetest

import (
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func newTopup(user domain.User) domain.Topup {
	return domain.Topup{
		ID: uuid.New(), AccountID: user.AccountID, UserID: user.ID,
		Payment: domain.Payment{AmountMinor: 1<<53 - 1, Currency: "EUR", SaveCard: true}, CreatedAt: at(0),
	}
}

func (f *fixture) topups(account uuid.UUID) lister[domain.Topup] {
	return func(page domain.Page) (domain.List[domain.Topup], error) { return f.store.Topups(f.ctx, account, page) }
}

func topupStore(g *group) {
	g.check("an account sees every field of its own top-ups, and no others", func(f *fixture) {
		owner := f.addMember().User
		first, second := newTopup(owner), newTopup(f.saveUser(newUser(owner.AccountID)))
		second.Payment, second.CreatedAt = domain.Payment{AmountMinor: 1, Currency: "JPY"}, at(tick)
		for _, topup := range []domain.Topup{first, second, newTopup(f.addMember().User)} {
			f.must(f.store.AddTopup(f.ctx, topup))
		}
		sameItems(f, f.topups(owner.AccountID).from(f, domain.Page{}), second, first)
		sameItems(f, f.topups(uuid.Nil).from(f, domain.Page{}))
	})

	g.check("an id is taken once", func(f *fixture) {
		topup := newTopup(f.addMember().User)
		f.oneWins(race(crowd, func(int) error { return f.store.AddTopup(f.ctx, topup) }), domain.ErrConflict)
	})

	g.check("top-ups come in pages, newest first", func(f *fixture) {
		user := f.addMember().User
		checkPaging(f, f.topups(user.AccountID), func(t domain.Topup) uuid.UUID { return t.ID }, func(rank int) uuid.UUID {
			topup := newTopup(user)
			topup.CreatedAt = at(-time.Duration(rank) * tick)
			f.must(f.store.AddTopup(f.ctx, topup))
			return topup.ID
		})
	})
}
