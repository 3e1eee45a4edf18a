package web

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

const maxFormSize = 64 << 10

// realm is one of the two sites. Each has its own session, so a browser can hold both.
type realm struct {
	staff bool
	// base starts the paths of the pages that need no session, home those that
	// need one, and profile those about the viewer.
	base, home, profile string
	cookie              string
	admits              func(domain.Principal) error
}

func customers() realm {
	return realm{home: "/account", profile: "/account", cookie: "session", admits: domain.Principal.MayActAsCustomer}
}

func staff() realm {
	return realm{staff: true, base: "/admin", home: "/admin", profile: "/admin/profile", cookie: "staff_session", admits: domain.Principal.MaySupport}
}

// visit is one request. Its paths have no prefix: that is added as they are sent.
type visit struct {
	*site
	w     http.ResponseWriter
	r     *http.Request
	ctx   context.Context
	realm realm
	// me and by are zero until the visitor is known.
	me domain.Profile
	by domain.Principal
}

// page answers a visit, or returns why it cannot.
type page func(v *visit) error

func (s *site) visit(w http.ResponseWriter, r *http.Request) *visit {
	v := &visit{site: s, w: w, r: r, ctx: r.Context(), realm: customers()}
	if within(r.URL.Path, staff().base) {
		v.realm = staff()
	}
	return v
}

func (s *site) serve(p page) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		v := s.visit(w, r)
		err := v.readForm()
		if err == nil {
			err = p(v)
		}
		if err != nil {
			v.fail(err)
		}
	}
}

func (v *visit) readForm() error {
	if !v.posted() {
		return nil
	}
	v.r.Body = http.MaxBytesReader(v.w, v.r.Body, maxFormSize)
	err := v.r.ParseForm()
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return domain.ErrTooLarge.Because("A form may hold at most 64 KiB.")
	} else if err != nil {
		return domain.ErrMalformed.Because("The form is not URL-encoded.")
	}
	return nil
}

func (v *visit) posted() bool { return v.r.Method == http.MethodPost }

// typed returns a field of the body, never of the query, which logs keep.
func (v *visit) typed(name string) string { return v.r.PostForm.Get(name) }

func (v *visit) query(name string) string { return v.r.URL.Query().Get(name) }

// id returns the id in the path.
func (v *visit) id() (uuid.UUID, error) {
	id, err := uuid.Parse(v.r.PathValue("id"))
	if err != nil {
		return id, domain.ErrNotFound
	}
	return id, nil
}

func (v *visit) redirect(path string) error {
	v.w.Header().Set("Location", v.prefix+path)
	v.w.WriteHeader(http.StatusSeeOther)
	return nil
}

// done returns err, or else goes to path, where a [confirmation] says what was done.
func (v *visit) done(err error, path, what string) error {
	if err != nil {
		return err
	}
	return v.redirect(withQuery(path, "done", what))
}

// withQuery appends names and values in turn, leaving out the empty ones.
func withQuery(path string, pairs ...string) string {
	query := url.Values{}
	for i := 1; i < len(pairs); i += 2 {
		if pairs[i] != "" {
			query.Set(pairs[i-1], pairs[i])
		}
	}
	if len(query) == 0 {
		return path
	}
	return path + "?" + query.Encode()
}

func within(path, root string) bool { return path == root || strings.HasPrefix(path, root+"/") }
