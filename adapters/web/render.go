package web

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"html/template"
	"net/http"
	"strings"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/adapters/internal/problem"
	"github.com/codus-nullus/pbx-auth/domain"
)

//go:embed templates
var templateFiles embed.FS

func (s *site) parseTemplates() (*template.Template, error) {
	return template.New("").Funcs(template.FuncMap{
		"url":     func(parts ...string) string { return s.prefix + strings.Join(parts, "") },
		"asset":   func(name string) string { return s.prefix + "/assets/" + name + "?v=" + s.assets()[name].version },
		"country": s.countryName,
		"act":     actName,
		"device":  deviceName,
		"money":   money,
		"date":    date,
		"moment":  moment,
		"known":   func(id uuid.UUID) bool { return id != uuid.Nil },
		"upper":   func(word any) string { return capital(fmt.Sprint(word)) },
	}).ParseFS(templateFiles, "templates/*.html")
}

type link struct {
	Label, Path string
	// Before is the text that leads up to the link.
	Before  string
	Current bool
}

// frame is what surrounds every page.
type frame struct {
	Title, Product, Done string
	OwnLogo, Staff       bool
	Viewer               domain.Email
	Home, Profile, Base  string
	Nav                  []link
}

// show sends the named template within the frame.
func (v *visit) show(name, title string, data any) error {
	return v.render(http.StatusOK, name, title, data)
}

func (v *visit) render(status int, name, title string, data any) error {
	templates, err := v.templates()
	if err != nil {
		return err
	}
	f := frame{
		Title: title, Product: v.product, OwnLogo: v.ownLogo, Staff: v.realm.staff,
		Viewer: v.me.Email, Home: v.realm.home, Profile: v.realm.profile, Base: v.realm.base, Nav: v.navigation(),
	}
	if !v.posted() {
		f.Done = confirmation(v.query("done"))
	}
	var body bytes.Buffer
	err = errors.Join(
		templates.ExecuteTemplate(&body, "top", f),
		templates.ExecuteTemplate(&body, name, data),
		templates.ExecuteTemplate(&body, "bottom", f),
	)
	if err != nil {
		return err
	}
	v.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	v.w.WriteHeader(status)
	_, _ = body.WriteTo(v.w) // It fails only when the browser has gone.
	return nil
}

func (v *visit) navigation() []link {
	if !v.realm.staff || v.me.Email == "" {
		return nil
	}
	nav := []link{
		{Label: "Overview", Path: "/admin"}, {Label: "Users", Path: "/admin/users"}, {Label: "Accounts", Path: "/admin/accounts"},
		{Label: "Staff", Path: "/admin/staff"}, {Label: "Audit log", Path: "/admin/audit"}, {Label: "Deliveries", Path: "/admin/deliveries"},
		{Label: "Profile", Path: "/admin/profile"},
	}
	for i, item := range nav {
		nav[i].Current = v.r.URL.Path == item.Path || (i > 0 && within(v.r.URL.Path, item.Path))
	}
	return nav
}

// message is a page that only tells something, and offers a way on.
type message struct {
	// Icon is mail, check or alert.
	Icon, Title string
	// Subject is set apart, after the first paragraph.
	Text, Subject, More string
	Next                link
	// Reference lets an operator find a failure in the log.
	Reference string
}

func (v *visit) tell(m message) error { return v.show("message", m.Title, m) }

// fail answers a browser with a page, and any other client with the problem document.
func (v *visit) fail(err error) {
	if !strings.Contains(v.r.Header.Get("Accept"), "text/html") {
		problem.Write(v.w, err)
		return
	}
	status, refusal := problem.Prepare(v.w, err)
	m := message{Icon: "alert", Title: "That did not work", Text: explain(refusal), Next: link{Label: "Back to the start", Path: v.realm.home}}
	switch status {
	case http.StatusNotFound, http.StatusMethodNotAllowed:
		m.Title, m.Text = "Nothing here", "The address may be mistyped, or what it led to is gone."
	case http.StatusForbidden:
		m.Title = "Not allowed"
	case http.StatusServiceUnavailable:
		m.Title, m.Text = "Back in a moment", "The service cannot answer right now. If you were signed in, you still are."
		if !v.posted() {
			m.Next = link{Label: "Try again", Path: v.r.URL.RequestURI()}
		}
	case http.StatusInternalServerError:
		m.Title, m.Text = "Something went wrong", "The fault is ours. Try again, and if it goes on, give support the reference below."
		m.Reference = v.w.Header().Get("X-Request-Id")
	}
	if err := v.render(status, "message", m.Title, m); err != nil {
		problem.Write(v.w, err)
	}
}
