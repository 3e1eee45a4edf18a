package storetest

import (
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

// newAuditEntry returns an act of user upon itself, as it reads back.
func newAuditEntry(user domain.User) domain.AuditEntry {
	return domain.AuditEntry{
		ID: uuid.New(), At: at(0), Act: domain.SignedIn, Actor: domain.ActorCustomer, ActorID: user.ID, UserID: user.ID,
		AccountID: user.AccountID, Source: "192.0.2.1", Detail: awkward, ActorEmail: user.Email, UserEmail: user.Email,
	}
}

// by returns entry as the act of another.
func by(kind domain.ActorKind, actor domain.User, entry domain.AuditEntry) domain.AuditEntry {
	entry.Actor, entry.ActorID, entry.ActorEmail = kind, actor.ID, actor.Email
	return entry
}

// audit adds entry without its addresses, which are the store's to look up.
func (f *fixture) audit(entry domain.AuditEntry) domain.AuditEntry {
	f.Helper()
	written := entry
	written.ActorEmail, written.UserEmail = "", ""
	f.must(f.store.AddAuditEntry(f.ctx, written))
	return entry
}

func (f *fixture) auditLog(filter domain.AuditFilter) lister[domain.AuditEntry] {
	return func(page domain.Page) (domain.List[domain.AuditEntry], error) {
		return f.store.AuditEntries(f.ctx, filter, page)
	}
}

func auditStore(g *group) {
	g.check("an entry shows its users' present addresses, and none once they are erased", func(f *fixture) {
		actor, user := f.addMember().User, f.addMember().User
		entry := by(domain.ActorStaff, actor, newAuditEntry(user))
		f.must(f.store.AddAuditEntry(f.ctx, entry))
		for _, change := range []func(){
			func() { user.Email = newEmail(); entry.UserEmail = user.Email },
			func() { actor.Erase(); entry.ActorEmail = "" },
			func() { user.Erase(); entry.UserEmail = "" },
		} {
			change()
			f.saveUser(actor)
			f.saveUser(user)
			sameItems(f, f.auditLog(domain.AuditFilter{UserID: user.ID}).from(f, domain.Page{}), entry)
		}
	})

	g.check("an entry outlives the account that it names", func(f *fixture) {
		user := f.addMember().User
		entry := f.audit(newAuditEntry(user))
		f.must(f.store.DeleteAccount(f.ctx, user.AccountID))
		entry.ActorEmail, entry.UserEmail = "", ""
		sameItems(f, f.auditLog(domain.AuditFilter{AccountID: user.AccountID}).from(f, domain.Page{}), entry)
	})

	g.check("entries come in pages, newest first", func(f *fixture) {
		user, other := f.addMember().User, f.addMember().User
		added := 0
		checkPaging(f, f.auditLog(domain.AuditFilter{UserID: user.ID}), func(e domain.AuditEntry) uuid.UUID { return e.ID }, func(rank int) uuid.UUID {
			added++
			entry := []domain.AuditEntry{
				newAuditEntry(user), by(domain.ActorStaff, user, newAuditEntry(other)), by(domain.ActorStaff, other, newAuditEntry(user)),
			}[added%3]
			entry.At = at(-time.Duration(rank) * tick)
			return f.audit(entry).ID
		})
	})

	g.checkAlone("a filter lists and counts the entries that match all of its fields", auditFilters)
}

func auditFilters(f *fixture) {
	user, staff := f.addMember().User, f.addMember().User
	add := func(d time.Duration, act domain.Act, entry domain.AuditEntry) domain.AuditEntry {
		entry.At, entry.Act = at(d), act
		return f.audit(entry)
	}
	var (
		own     = add(0, domain.SignedIn, newAuditEntry(user))
		done    = add(tick, domain.UserWasDisabled, by(domain.ActorStaff, staff, newAuditEntry(user)))
		failed  = add(2*tick, domain.SignInFailed, by(domain.ActorAnonymous, domain.User{}, newAuditEntry(user)))
		staffs  = add(3*tick, domain.SignedIn, newAuditEntry(staff))
		nobodys = add(4*tick, domain.KeyRotated, domain.AuditEntry{ID: uuid.New(), Actor: domain.ActorOperator})
	)
	filters := map[domain.AuditFilter][]domain.AuditEntry{
		{}:                                    {nobodys, staffs, failed, done, own},
		{UserID: user.ID}:                     {failed, done, own},
		{UserID: staff.ID}:                    {staffs, done},
		{UserID: uuid.New()}:                  nil,
		{AccountID: staff.AccountID}:          {staffs},
		{Act: domain.SignedIn}:                {staffs, own},
		{Act: "sign_in"}:                      nil,
		{From: at(3 * tick)}:                  {nobodys, staffs},
		{Until: at(tick)}:                     {own},
		{From: at(tick), Until: at(3 * tick)}: {failed, done},
		{From: at(3 * tick), Until: at(tick)}: nil,

		{UserID: staff.ID, AccountID: user.AccountID}:                                             {done},
		{UserID: staff.ID, Act: domain.SignedIn}:                                                  {staffs},
		{UserID: staff.ID, From: at(2 * tick)}:                                                    {staffs},
		{Until: time.Date(9999, time.December, 31, 0, 0, 0, 0, time.UTC), Act: domain.KeyRotated}: {nobodys},
	}
	for _, text := range hostileTexts() {
		filters[domain.AuditFilter{Act: domain.Act(text)}] = nil
	}
	for filter, want := range filters {
		sameItems(f, f.auditLog(filter).from(f, domain.Page{Limit: 2}), want...)
		got(f.store.CountAuditEntries(f.ctx, filter)).is(f, len(want))
		if f.Failed() {
			f.Fatalf("with the filter %+v", filter)
		}
	}
}
