package web

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func (v *visit) audit(filter domain.AuditFilter) lister[domain.AuditEntry] {
	return func(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.AuditEntry], error) {
		return v.SearchAudit(ctx, by, filter, page)
	}
}

func searchAudit(v *visit) error {
	var kinds []option
	for _, act := range domain.Acts() {
		kinds = append(kinds, option{string(act), actName(act)})
	}
	slices.SortFunc(kinds, func(a, b option) int { return strings.Compare(a.Label, b.Label) })
	f := form{Title: "Audit log", Fields: []field{
		{Name: "kind", Label: "Event", Type: "select", Options: append([]option{{"", "Any event"}}, kinds...)},
		{Name: "user", Label: "User's address or id", Type: "text", Autocomplete: "off", wrong: "No user has that address or id."},
		{Name: "account", Label: "Account id", Type: "text", Autocomplete: "off"},
		{Name: "from", Label: "First day", Type: "date"},
		{Name: "to", Label: "Last day", Type: "date"},
	}}
	return showSearch(v, "audit", f, func(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.AuditEntry], error) {
		filter, err := v.auditFilter()
		if err != nil {
			return domain.List[domain.AuditEntry]{}, err
		}
		return v.SearchAudit(ctx, by, filter, page)
	})
}

func (v *visit) auditFilter() (domain.AuditFilter, error) {
	filter := domain.AuditFilter{Act: domain.Act(v.query("kind"))}
	var errs [4]error
	filter.UserID, errs[0] = v.queryUser("user")
	filter.AccountID, errs[1] = v.queryID("account")
	filter.From, errs[2] = v.queryDay("from", 0)
	filter.Until, errs[3] = v.queryDay("to", 1)
	return filter, domain.JoinInvalid(errs[:]...)
}

func (v *visit) queryUser(name string) (uuid.UUID, error) {
	email, err := domain.ParseEmail(name, v.query(name))
	if err != nil {
		return v.queryID(name)
	}
	// Matches are in order of address, so an exact one comes first.
	found, err := v.SearchUsers(v.ctx, v.by, ports.UserQuery{Text: string(email)}, domain.Page{Limit: 1})
	if err != nil {
		return uuid.Nil, err
	}
	if len(found.Items) == 0 || found.Items[0].User.Email != email {
		return uuid.Nil, domain.Invalid(name, "must be the address of a user")
	}
	return found.Items[0].User.ID, nil
}

func (v *visit) queryID(name string) (uuid.UUID, error) {
	text := strings.TrimSpace(v.query(name))
	id, err := uuid.Parse(text)
	if err != nil && text != "" {
		return uuid.Nil, domain.Invalid(name, "must be a UUID")
	}
	return id, nil
}

// queryDay returns the start, in UTC, of the day that is so many days after the one given.
func (v *visit) queryDay(name string, after int) (time.Time, error) {
	if v.query(name) == "" {
		return time.Time{}, nil
	}
	day, err := time.Parse(time.DateOnly, v.query(name))
	if err != nil {
		return day, domain.Invalid(name, "must be a date such as 2026-01-31")
	}
	return day.AddDate(0, 0, after), nil
}
