package web

import (
	"errors"
	"net/url"
	"path"
	"strings"
	"time"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

const (
	// tabGrace lets tabs that wake together spend one refresh token, and all get its successor.
	tabGrace = 30 * time.Second
	// customerCookieLife is that of a refresh token.
	customerCookieLife = 30 * 24 * time.Hour
	// tokenSeparator occurs in neither token. One cookie holds both, so they cannot get out of step.
	tokenSeparator = "~"
)

func (v *visit) keep(tokens domain.Tokens) {
	life := customerCookieLife
	if v.realm.staff {
		life = untilBrowserCloses
	}
	v.setCookie(v.realm.cookie, tokens.AccessToken+tokenSeparator+tokens.RefreshToken, life)
}

// begin keeps a new session, and ends the one that the browser held until now:
// once its cookie is overwritten, only a thief could still use it.
func (v *visit) begin(tokens domain.Tokens) {
	if earlier := *v; earlier.identify() == nil {
		// The sign-in has succeeded either way, and the session stays in the user's list.
		_ = v.SignOut(v.ctx, earlier.by)
	}
	v.keep(tokens)
}

// signedOut tells a refused token from a failure to check it, which must cost nobody a session.
func signedOut(err error) bool {
	return errors.Is(err, domain.ErrTokenInvalid) || errors.Is(err, domain.ErrTokenExpired)
}

// identify finds out who is visiting, and refreshes the tokens if it must.
func (v *visit) identify() error {
	access, refresh, ok := strings.Cut(v.cookie(v.realm.cookie), tokenSeparator)
	if !ok {
		return domain.ErrTokenInvalid
	}
	me, err := v.Me(v.ctx, access)
	if signedOut(err) {
		var tokens domain.Tokens
		if tokens, err = v.Refresh(v.ctx, ports.RefreshRequest{Token: refresh, MinGrace: tabGrace}); err != nil {
			return err
		}
		v.keep(tokens) // The old refresh token is spent, whatever fails next.
		me, err = v.Me(v.ctx, tokens.AccessToken)
	}
	if err != nil {
		return err
	}
	if v.realm.admits(me.Principal) != nil {
		return domain.ErrTokenInvalid
	}
	v.me, v.by = me, me.Principal
	return nil
}

// signedIn sends a visitor with no session to sign in, and back afterwards.
func signedIn(p page) page {
	return func(v *visit) error {
		err := v.identify()
		if err == nil {
			err = p(v)
		}
		if !signedOut(err) {
			return err
		}
		v.clearCookie(v.realm.cookie)
		next := v.r.URL.RequestURI()
		if v.posted() || next == v.realm.home {
			next = ""
		}
		return v.redirect(withQuery(v.realm.base+"/sign-in", "next", next))
	}
}

// returnPath is where to go after signing in: the page that was asked for, if it is one of this realm's.
func (v *visit) returnPath() string {
	next, err := url.Parse(v.query("next"))
	if err != nil || next.Scheme != "" || next.Host != "" || next.Path != path.Clean(next.Path) || !within(next.Path, v.realm.home) {
		return v.realm.home
	}
	return (&url.URL{Path: next.Path, RawQuery: next.Query().Encode()}).String()
}

func signOut(v *visit) error {
	err := v.identify()
	if err == nil {
		err = v.SignOut(v.ctx, v.by)
	}
	if err != nil && !signedOut(err) {
		return err
	}
	v.clearCookie(v.realm.cookie)
	return v.done(nil, v.realm.base+"/sign-in", "signed-out")
}
