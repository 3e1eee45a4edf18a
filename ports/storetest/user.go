package storetest

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func newEmail() domain.Email { return domain.Email(uuid.NewString() + "@example.com") }

func newUser(account uuid.UUID) domain.User {
	return domain.User{
		ID: uuid.New(), AccountID: account, Email: newEmail(), PasswordHash: awkward,
		Role: domain.RoleCustomer, Status: domain.UserActive, CreatedAt: at(-day + tick),
	}
}

// newMember returns the owner of a new account.
func newMember() domain.Member {
	m := domain.Member{Account: newAccount()}
	m.User = newUser(m.Account.ID)
	m.User.Owner = true
	return m
}

func (f *fixture) saveMember(m domain.Member) domain.Member {
	f.Helper()
	f.must(f.store.SaveAccount(f.ctx, m.Account))
	f.saveUser(m.User)
	return m
}

func (f *fixture) addMember() domain.Member {
	f.Helper()
	return f.saveMember(newMember())
}

func (f *fixture) saveUser(user domain.User) domain.User {
	f.Helper()
	f.must(f.store.SaveUser(f.ctx, user))
	return user
}

// rivalOf returns an unsaved user, of another account, with the address of user.
func (f *fixture) rivalOf(user domain.User) domain.User {
	f.Helper()
	rival := newUser(f.addAccount("Rival"))
	rival.Email = user.Email
	return rival
}

func (f *fixture) members(query ports.UserQuery) lister[domain.Member] {
	return func(page domain.Page) (domain.List[domain.Member], error) {
		return f.store.FindMembers(f.ctx, query, page)
	}
}

func memberID(m domain.Member) uuid.UUID { return m.User.ID }

func userStore(g *group) {
	g.check("every field is kept, and saving again replaces it", func(f *fixture) {
		owner := f.addMember()
		id := owner.User.ID
		operator := got(f.store.Account(f.ctx, domain.OperatorAccountID())).value(f)
		for _, version := range []domain.Member{
			owner,
			{Account: owner.Account, User: domain.User{
				ID: id, AccountID: owner.Account.ID, Email: "ž'%+x@example.com", Role: domain.RoleCustomer, Status: domain.UserDraft, CreatedAt: at(0),
			}},
			{Account: operator, User: domain.User{
				ID: id, AccountID: operator.ID, Email: "admin@moved.example", PasswordHash: "other",
				Role: domain.RoleAdmin, Status: domain.UserDisabled, Enrolled: true, CreatedAt: at(tick),
			}},
		} {
			f.saveUser(version.User)
			got(f.store.Member(f.ctx, id)).is(f, version)
			got(f.store.MemberByEmail(f.ctx, version.User.Email)).is(f, version)
			sameItems(f, f.members(ports.UserQuery{Text: version.User.Email.Domain(), AccountID: version.Account.ID}).from(f, domain.Page{}), version)
		}
		got(f.store.MemberByEmail(f.ctx, owner.User.Email)).fails(f, domain.ErrNotFound)
		got(f.store.Member(f.ctx, uuid.New())).fails(f, domain.ErrNotFound)
	})

	g.check("an address has one user until that user is erased", func(f *fixture) {
		first, second := f.addMember(), f.addMember()
		f.wantErr(f.store.SaveUser(f.ctx, f.rivalOf(first.User)), domain.ErrConflict)
		moved := second.User
		moved.Email = first.User.Email
		f.wantErr(f.store.SaveUser(f.ctx, moved), domain.ErrConflict)
		got(f.store.MemberByEmail(f.ctx, first.User.Email)).is(f, first)
		got(f.store.Member(f.ctx, second.User.ID)).is(f, second)

		first.User.Erase()
		f.saveUser(first.User)
		f.saveUser(moved)
		got(f.store.Member(f.ctx, first.User.ID)).is(f, first)
	})

	g.check("an account has one owner, who can hand over", func(f *fixture) {
		owner := f.addMember()
		colleague := domain.Member{Account: owner.Account, User: f.saveUser(newUser(owner.Account.ID))}
		f.must(owner.User.HandOver(&colleague.User))
		f.wantErr(f.store.SaveUser(f.ctx, colleague.User), domain.ErrConflict)
		f.must(f.store.Transact(f.ctx, func(ctx context.Context) error {
			return errors.Join(f.store.SaveUser(ctx, owner.User), f.store.SaveUser(ctx, colleague.User))
		}))
		got(f.store.Member(f.ctx, colleague.User.ID)).is(f, colleague)
	})

	g.check("a race for an address or for ownership has one winner", func(f *fixture) {
		account, email := f.addAccount("Raced"), newEmail()
		for _, claim := range []func(*domain.User){func(u *domain.User) { u.Email = email }, func(u *domain.User) { u.Owner = true }} {
			f.oneWins(race(crowd, func(int) error {
				user := newUser(account)
				claim(&user)
				return f.store.SaveUser(f.ctx, user)
			}), domain.ErrConflict)
		}
	})

	g.check("members come in pages, by address", func(f *fixture) {
		account := f.addAccount("Paged")
		checkPaging(f, f.members(ports.UserQuery{AccountID: account}), memberID, func(rank int) uuid.UUID {
			user := newUser(account)
			user.Email = domain.Email(fmt.Sprintf("%03dž%s", rank, user.Email))
			return f.saveUser(user).ID
		})
	})

	g.check("a hash class is kept once, however many add it", func(f *fixture) {
		sameSet(f, got(f.store.HashClasses(f.ctx)).value(f))
		classes := []string{"argon2id m=19456,t=2,p=1", "bcrypt 10"}
		f.must(errors.Join(race(crowd, func(i int) error {
			return f.store.Transact(f.ctx, func(ctx context.Context) error { return f.store.AddHashClass(ctx, classes[i%2]) })
		})...))
		sameSet(f, got(f.store.HashClasses(f.ctx)).value(f), classes...)
	})

	g.checkAlone("a search matches an id or the start of an address or domain, as plain text", memberSearch)
}

func memberSearch(f *fixture) {
	const billing, info, shop, percent, underscore, other, quote, accent = "billing@shop.example", "info@example.com", "shop@shop.example",
		"u%v@example.org", "u_v@example.org", "uxv@example.org", "d'or@example.net", "ž@example.net"
	first, second := f.addAccount("First"), f.addAccount("Second")
	ids := map[string]uuid.UUID{}
	for email, account := range map[string]uuid.UUID{
		billing: first, info: first, shop: second, percent: second, underscore: second, other: second, quote: second, accent: second,
	} {
		user := newUser(account)
		user.Email = domain.Email(email)
		ids[email] = f.saveUser(user).ID
	}
	erased := newUser(first)
	erased.Erase()
	f.saveUser(erased)

	same(f, len(f.members(ports.UserQuery{}).from(f, domain.Page{})), len(ids))
	searches := map[ports.UserQuery][]string{
		{AccountID: first}:                {billing, info},
		{AccountID: uuid.New()}:           nil,
		{Text: "bill"}:                    {billing},
		{Text: info}:                      {info},
		{Text: "example.c"}:               {info},
		{Text: "shop"}:                    {billing, shop},
		{Text: "shop", AccountID: first}:  {billing},
		{Text: "shop", AccountID: second}: {shop},
		{Text: "illing"}:                  nil,
		{Text: "com"}:                     nil,
		{Text: "u%"}:                      {percent},
		{Text: "u_"}:                      {underscore},
		{Text: "d'"}:                      {quote},
		{Text: "ž"}:                       {accent},
		{Text: ids[shop].String()}:        {shop},
		{Text: ids[shop].String(), AccountID: first}: nil,
		{Text: erased.ID.String()}:                   nil,
		{Text: erased.Email.Domain()}:                nil,
	}
	for _, text := range hostileTexts() {
		searches[ports.UserQuery{Text: text}] = nil
	}
	for query, emails := range searches {
		want := idsOf(emails, func(email string) uuid.UUID { return ids[email] })
		if found := f.members(query).from(f, domain.Page{Limit: 1}); !slices.Equal(idsOf(found, memberID), want) {
			f.Errorf("%.40q in account %s finds %+v, want %q", query.Text, query.AccountID, found, emails)
		}
	}
}
