package storetest

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func newAccount() domain.Account {
	return domain.Account{
		ID: uuid.New(), Company: domain.Company{Name: awkward, Country: "LT", PlanTier: "starter"},
		Status: domain.AccountActive, CreatedAt: at(-day),
	}
}

func (f *fixture) addAccount(name string) uuid.UUID {
	f.Helper()
	account := newAccount()
	account.Company.Name = name
	f.must(f.store.SaveAccount(f.ctx, account))
	return account.ID
}

func (f *fixture) accounts(text string) lister[domain.Account] {
	return func(page domain.Page) (domain.List[domain.Account], error) {
		return f.store.FindAccounts(f.ctx, text, page)
	}
}

func accountID(account domain.Account) uuid.UUID { return account.ID }

func accountStore(g *group) {
	g.check("the operator account exists from the start, and is active", func(f *fixture) {
		same(f, got(f.store.Account(f.ctx, domain.OperatorAccountID())).value(f).Status, domain.AccountActive)
	})

	g.check("every field is kept, and saving again replaces it", func(f *fixture) {
		account := newAccount()
		f.wantUndone(account)
		for _, version := range []domain.Account{
			account,
			{ID: account.ID, Status: domain.AccountDraft, CreatedAt: at(0)},
			{ID: account.ID, Company: domain.Company{Name: "Renamed", Country: "LV", PlanTier: "pro"}, Status: domain.AccountSuspended, CreatedAt: at(tick)},
		} {
			f.must(f.store.SaveAccount(f.ctx, version))
			f.wantSaved(version)
			sameItems(f, f.accounts(account.ID.String()).from(f, domain.Page{}), version)
		}
		sameItems(f, idsOf(f.accounts("renamed").from(f, domain.Page{}), accountID), account.ID)
	})

	g.check("a time is kept to the microsecond and comes back in UTC", func(f *fixture) {
		for _, instant := range []time.Time{at(0), at(100 * year), time.Unix(0, 0).UTC()} {
			account := newAccount()
			account.CreatedAt = instant.Add(400 * time.Nanosecond).In(time.FixedZone("", -3*60*60))
			f.must(f.store.SaveAccount(f.ctx, account))
			account.CreatedAt = instant
			f.wantSaved(account)
		}
	})

	g.check("replacing an account or a user keeps what belongs to it", func(f *fixture) {
		m := f.addMember()
		link, session, factor := f.saveLink(newLink(m.User)), f.addSession(newSession(m.User)), newFactor(m.User)
		f.must(f.store.SaveFactor(f.ctx, factor))
		f.saveMember(m)
		got(f.store.Link(f.ctx, link.Token)).is(f, link)
		got(f.store.Session(f.ctx, session.ID)).is(f, session)
		got(f.store.Factor(f.ctx, m.User.ID)).is(f, factor)
	})

	g.check("deleting an account takes its users and links and frees their addresses", func(f *fixture) {
		gone, kept := f.addMember(), f.addMember()
		goneLink, keptLink := f.saveLink(newLink(gone.User)), f.saveLink(newLink(kept.User))
		f.must(f.store.DeleteAccount(f.ctx, gone.Account.ID))
		f.wantUndone(gone.Account)
		got(f.store.Member(f.ctx, gone.User.ID)).fails(f, domain.ErrNotFound)
		got(f.store.Link(f.ctx, goneLink.Token)).fails(f, domain.ErrNotFound)
		got(f.store.Member(f.ctx, kept.User.ID)).is(f, kept)
		got(f.store.Link(f.ctx, keptLink.Token)).is(f, keptLink)
		f.must(f.store.SaveUser(f.ctx, f.rivalOf(gone.User)))
	})

	g.check("accounts come in pages, by name", func(f *fixture) {
		checkPaging(f, f.accounts("paged"), accountID, func(rank int) uuid.UUID { return f.addAccount(fmt.Sprintf("Paged %03d %s", rank, awkward)) })
	})

	g.checkAlone("a search matches an id or the start of a name in any case, as plain text", accountSearch)
}

func accountSearch(f *fixture) {
	ids := map[string]uuid.UUID{}
	for _, name := range []string{"beta", "Acme", "ACORN", "acme two", "Žalia", "ΟΔΟΣ", "Z🦆", "10% off", "100", "x_y", "xzy", `c:\d`, "d'or", `e "f"`} {
		ids[name] = f.addAccount(name)
	}
	find := func(text string) []uuid.UUID {
		found := idsOf(f.accounts(text).from(f, domain.Page{}), accountID)
		return slices.DeleteFunc(found, func(id uuid.UUID) bool { return id == domain.OperatorAccountID() })
	}
	same(f, len(find("")), len(ids))
	for text, names := range map[string][]string{
		"aC": {"Acme", "acme two", "ACORN"}, "ACME T": {"acme two"}, "cme": nil, "betas": nil,
		"žAL": {"Žalia"}, "οδος": {"ΟΔΟΣ"}, "οδοσ": {"ΟΔΟΣ"}, "z": {"Z🦆"},
		"10%": {"10% off"}, "x_": {"x_y"}, `c:\`: {`c:\d`}, "d'": {"d'or"}, `e "`: {`e "f"`},
		ids["beta"].String(): {"beta"}, strings.ToUpper(ids["beta"].String()): {"beta"}, uuid.NewString(): nil, uuid.Nil.String(): nil,
	} {
		want := idsOf(names, func(name string) uuid.UUID { return ids[name] })
		if found := find(text); !slices.Equal(found, want) {
			f.Errorf("%q finds %v, want %q: %v", text, found, names, want)
		}
	}
	for _, text := range hostileTexts() {
		if found := find(text); len(found) > 0 {
			f.Errorf("%.20q finds %d accounts", text, len(found))
		}
	}
}
