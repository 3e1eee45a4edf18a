package web

import (
	"cmp"
	"errors"
	"net/http"
	"slices"

	"github.com/codus-nullus/pbx-auth/adapters/internal/problem"
	"github.com/codus-nullus/pbx-auth/domain"
)

// form is a page that asks for something. With no fields, it asks whether to go ahead.
type form struct {
	Title, Lead string
	// Subject is who or what the form is about.
	Subject string
	// Username tells a password manager whose password this is.
	Username domain.Email
	// Authenticator is a seed to scan, when the form asks for its first code.
	Authenticator *authenticator
	Fields        []field
	Submit        string
	Danger        bool
	// Action is where the form goes, if not to its own address.
	Action string
	Cancel string
	Links  []link
	// Error is a refusal that belongs to no field.
	Error string
}

type field struct {
	// Name is the one that the use case gives when it refuses the field.
	Name, Label, Hint string
	// Type is that of the input, or select, or code for six digits.
	Type, Autocomplete string
	Options            []option
	Value, Error       string
	Focus              bool
	// blamedFor is a refusal that names no field, but is about this one.
	blamedFor *domain.Error
	// wrong is what to say of blamedFor or, without that, of any refusal of the field.
	wrong string
}

type option struct{ Value, Label string }

// ask shows a form, or calls submit when it comes back. A refusal that the
// visitor can mend or wait out shows the form again, with what was typed.
func (v *visit) ask(f form, submit func() error) error {
	if !v.posted() {
		return v.showForm(f)
	}
	err := submit()
	if !mendable(err) {
		return err
	}
	status, refusal := problem.Prepare(v.w, err)
	for i, field := range f.Fields {
		if field.Type != "password" && field.Name != "code" {
			f.Fields[i].Value = v.typed(field.Name)
		}
	}
	f.blame(refusal)
	return v.render(status, "form", "Error: "+f.Title, f)
}

func (v *visit) showForm(f form) error {
	if len(f.Fields) > 0 && f.Authenticator == nil {
		f.Fields[0].Focus = true
	}
	return v.render(http.StatusOK, "form", f.Title, f)
}

func mendable(err error) bool {
	return slices.ContainsFunc([]error{
		domain.ErrValidation, domain.ErrTierInvalid, domain.ErrInvalidCredentials, domain.ErrTOTPInvalid,
		domain.ErrConflict, domain.ErrRateLimited, domain.ErrUnavailable,
	}, func(kind error) bool { return errors.Is(err, kind) })
}

// blame puts a refusal beside its fields, and the focus on the first of them.
func (f *form) blame(refusal *domain.Error) {
	placed := false
	for i := range f.Fields {
		field := &f.Fields[i]
		if field.Error = field.complaint(refusal); field.Error != "" && !placed {
			field.Focus, placed = true, true
		}
	}
	if !placed {
		f.Error = explain(refusal)
	}
}

func (f field) complaint(refusal *domain.Error) string {
	if f.blamedFor != nil && refusal.Is(f.blamedFor) {
		return cmp.Or(f.wrong, refusal.Detail)
	}
	i := slices.IndexFunc(refusal.Fields, func(bad domain.FieldError) bool { return bad.Name == f.Name })
	switch {
	case i < 0:
		return ""
	case f.blamedFor == nil && f.wrong != "":
		return f.wrong
	}
	return f.Label + " " + refusal.Fields[i].Reason + "."
}

func emailField(label, autocomplete string) field {
	return field{Name: "email", Label: label, Type: "email", Autocomplete: autocomplete}
}

func passwordField(name, label string) field {
	return field{
		Name: name, Label: label, Type: "password", Autocomplete: "current-password",
		blamedFor: domain.ErrInvalidCredentials, wrong: "That is not your password.",
	}
}

func newPasswordField(name, label string) field {
	return field{Name: name, Label: label, Type: "password", Autocomplete: "new-password", Hint: "At least 12 characters. A few unrelated words work well."}
}

func codeField() field {
	return field{Name: "code", Label: "Six-digit code", Type: "code", Autocomplete: "one-time-code", blamedFor: domain.ErrTOTPInvalid}
}
