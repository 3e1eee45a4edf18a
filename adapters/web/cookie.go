package web

import (
	"cmp"
	"net/http"
	"time"
)

// untilBrowserCloses is the life of a cookie that is not to be stored.
const untilBrowserCloses = 0

// cookieName uses the strongest name prefix that the mounting allows: __Host-
// keeps a sibling domain from planting a session, but needs the path /.
func (s *site) cookieName(name string) string {
	switch {
	case !s.secure:
		return "pbx_" + name
	case s.prefix == "":
		return "__Host-pbx_" + name
	}
	return "__Secure-pbx_" + name
}

func (v *visit) cookie(name string) string {
	cookie, err := v.r.Cookie(v.cookieName(name))
	if err != nil {
		return ""
	}
	return cookie.Value
}

func (v *visit) setCookie(name, value string, life time.Duration) {
	http.SetCookie(v.w, &http.Cookie{ //nolint:gosec // Secure is off only for plain http on loopback.
		Name: v.cookieName(name), Value: value, Path: cmp.Or(v.prefix, "/"), MaxAge: int(life / time.Second),
		HttpOnly: true, Secure: v.secure, SameSite: http.SameSiteLaxMode,
	})
}

func (v *visit) clearCookie(name string) {
	if v.cookie(name) != "" {
		v.setCookie(name, "", -time.Second)
	}
}
