package web

import (
	"encoding/hex"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

// landing is where a mailed link leads.
//
// A script posts the fragment's token to open, which only looks at the link and
// moves the token into a cookie. Nothing is spent until a person sends the form
// that follows. The cookie is named after the link, so two links can be open at once.
type landing struct {
	purposes []domain.Purpose
	use      func(v *visit, l openLink) error
	// dead explains a link that does not work, and offers a new one.
	dead page
}

// openLink is a link that worked a moment ago.
type openLink struct {
	ports.LinkPreview
	token, cookie string
}

func linkCookie(tag string) string { return "link_" + tag }

func (l landing) inspect(v *visit, token string) (ports.LinkPreview, error) {
	preview, err := v.InspectLink(v.ctx, token)
	if err == nil && !slices.Contains(l.purposes, preview.Purpose) {
		err = domain.ErrLinkInvalid
	}
	return preview, err
}

func (l landing) open(v *visit) error {
	token := v.typed("token")
	// Without the script, the visitor pastes the whole link.
	if _, fragment, whole := strings.Cut(token, "#token="); whole {
		token = fragment
	}
	token = strings.TrimSpace(token)
	digest := domain.DigestOf("link tag " + token)
	tag := hex.EncodeToString(digest[:6])
	if _, err := l.inspect(v, token); err == nil {
		v.setCookie(linkCookie(tag), token, untilBrowserCloses)
	} else if !errors.Is(err, domain.ErrLinkInvalid) {
		return err
	}
	return v.redirect(withQuery(strings.TrimSuffix(v.r.URL.Path, "/open"), "link", tag))
}

func (l landing) page(v *visit) error {
	tag := v.query("link")
	if tag == "" {
		return v.show("landing", "Open your link", v.r.URL.Path+"/open")
	}
	opened := openLink{cookie: linkCookie(tag)}
	opened.token = v.cookie(opened.cookie)
	var err error
	if opened.LinkPreview, err = l.inspect(v, opened.token); err == nil {
		err = l.use(v, opened)
	}
	if !errors.Is(err, domain.ErrLinkInvalid) {
		return err
	}
	v.clearCookie(opened.cookie)
	return l.dead(v)
}

const deadLinkTitle = "This link no longer works"

// offerNewLink is the dead end of a link that anyone may ask for again.
func (v *visit) offerNewLink(why string, links ...link) error {
	f := v.forgotForm()
	f.Title, f.Lead, f.Submit, f.Action, f.Links = deadLinkTitle, why, "Send a new link", v.realm.base+"/forgot-password", links
	return v.render(http.StatusGone, "form", f.Title, f)
}

// explainDeadLink is the dead end of any other.
func (v *visit) explainDeadLink(why string, next link) error {
	return v.render(http.StatusGone, "message", deadLinkTitle, message{Icon: "alert", Title: deadLinkTitle, Text: why, Next: next})
}
