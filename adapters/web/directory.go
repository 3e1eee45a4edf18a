package web

import (
	"cmp"
	"context"
	"errors"
	"net/http"

	"github.com/codus-nullus/pbx-auth/adapters/internal/problem"
	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// search is a page of filters and what they found.
type search[T any] struct {
	form
	Found listing[T]
}

// showSearch fills the filters from the query, and puts a refusal of one beside it.
func showSearch[T any](v *visit, name string, f form, list lister[T]) error {
	for i, field := range f.Fields {
		f.Fields[i].Value = v.query(field.Name)
	}
	found, err := fetch(v, list, scope{})
	status := http.StatusOK
	if errors.Is(err, domain.ErrValidation) {
		var refusal *domain.Error
		status, refusal = problem.Prepare(v.w, err)
		f.blame(refusal)
	} else if err != nil {
		return err
	}
	return v.render(status, name, f.Title, search[T]{f, found})
}

func userSearchField() field {
	return field{Name: "q", Label: "Find a user", Type: "search", Autocomplete: "off", Hint: "The start of an address or of its domain, or a user's id."}
}

func (v *visit) users(query ports.UserQuery) lister[domain.Member] {
	return func(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.Member], error) {
		return v.SearchUsers(ctx, by, query, page)
	}
}

func searchUsers(v *visit) error {
	return showSearch(v, "users", form{Title: "Users", Fields: []field{userSearchField()}}, v.users(ports.UserQuery{Text: v.query("q")}))
}

func (v *visit) member() (domain.Member, error) {
	id, err := v.id()
	if err != nil {
		return domain.Member{}, err
	}
	return v.GetUser(v.ctx, v.by, id)
}

func userPath(u domain.User) string { return "/admin/users/" + u.ID.String() }

func (v *visit) sessionsOf(u domain.User, s scope) (listing[domain.Session], error) {
	l, err := fetch(v, func(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.Session], error) {
		return v.ListUserSessions(ctx, by, u.ID, page)
	}, s)
	l.Own = v.by.SessionID
	return l, err
}

func showUser(v *visit) error {
	m, err := v.member()
	if err != nil {
		return err
	}
	sessions, badSessions := v.sessionsOf(m.User, scope{all: userPath(m.User) + "/sessions"})
	history, badHistory := fetch(v, v.audit(domain.AuditFilter{UserID: m.User.ID}), scope{all: "/admin/audit?user=" + m.User.ID.String()})
	if err := cmp.Or(badSessions, badHistory); err != nil {
		return err
	}
	var actions []userAction
	for _, action := range userActions() {
		if action.may(v.by, m.User) == nil && action.applies(v.by, m) {
			actions = append(actions, action)
		}
	}
	return v.show("user", userName(m.User), struct {
		domain.Member
		Name     string
		Actions  []userAction
		Sessions listing[domain.Session]
		History  listing[domain.AuditEntry]
	}{m, userName(m.User), actions, sessions, history})
}

func userSessions(v *visit) error {
	m, err := v.member()
	if err != nil {
		return err
	}
	l, err := v.sessionsOf(m.User, scope{})
	return v.showList(wholeList{Title: "Sessions", Back: link{Label: userName(m.User), Path: userPath(m.User)}, Sessions: &l}, err)
}

func searchAccounts(v *visit) error {
	q := userSearchField()
	q.Label, q.Hint = "Find an account", "The start of a company's name, or an account's id."
	return showSearch(v, "accounts", form{Title: "Accounts", Fields: []field{q}},
		func(ctx context.Context, by domain.Principal, page domain.Page) (domain.List[domain.Account], error) {
			return v.SearchAccounts(ctx, by, v.query("q"), page)
		})
}

func (v *visit) account() (domain.Account, error) {
	id, err := v.id()
	if err != nil {
		return domain.Account{}, err
	}
	return v.GetAccount(v.ctx, v.by, id)
}

func showAccount(v *visit) error {
	account, err := v.account()
	if err != nil {
		return err
	}
	if account.ID == domain.OperatorAccountID() {
		return v.redirect("/admin/staff")
	}
	members, badMembers := fetch(v, v.users(ports.UserQuery{AccountID: account.ID}), scope{})
	history, badHistory := fetch(v, v.audit(domain.AuditFilter{AccountID: account.ID}), scope{all: "/admin/audit?account=" + account.ID.String()})
	if err := cmp.Or(badMembers, badHistory); err != nil {
		return err
	}
	return v.show("customer-account", account.Company.Name, struct {
		domain.Account
		Admin   bool
		Members listing[domain.Member]
		History listing[domain.AuditEntry]
	}{account, v.isAdmin(), members, history})
}
