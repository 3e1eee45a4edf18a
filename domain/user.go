package domain

import (
	"time"

	"github.com/google/uuid"
)

// erasedDomain holds the placeholder addresses of erased users. Nobody can sign up in it.
const erasedDomain = "erased.invalid"

// UserStatus is where a user stands in its life.
type UserStatus string

// The statuses of a user.
const (
	// UserDraft has signed up and not redeemed a link. Anyone can make a draft
	// for any address, so a draft reserves nothing.
	UserDraft    UserStatus = "draft"
	UserActive   UserStatus = "active"
	UserDisabled UserStatus = "disabled"
	// UserErased is an id with no person behind it, kept for the records that name it.
	UserErased UserStatus = "erased"
)

// User is a person in one account.
type User struct {
	ID        uuid.UUID
	AccountID uuid.UUID
	Email     Email
	// PasswordHash is empty for a draft, for a user imported without one, and
	// in every User that a use case returns.
	PasswordHash string
	Role         Role
	Status       UserStatus
	// Owner marks the one user who manages a customer account's colleagues.
	Owner bool
	// Enrolled says that a staff user has a working second factor.
	Enrolled  bool
	CreatedAt time.Time
}

// Member is a user together with its account.
type Member struct {
	User    User
	Account Account
}

// Active reports whether the user may hold a session.
func (m Member) Active() bool {
	return m.User.Status == UserActive && m.Account.Status == AccountActive && (m.User.Enrolled || !m.User.Role.Staff())
}

// KeepsServiceRunning reports whether u is an enabled, enrolled admin. There must always be one.
func (u *User) KeepsServiceRunning() bool {
	return u.Role == RoleAdmin && u.Status == UserActive && u.Enrolled
}

// Activate turns a draft into a user who can sign in.
func (u *User) Activate(passwordHash string) error {
	if u.Status != UserDraft {
		return ErrLinkInvalid
	}
	u.Status, u.PasswordHash = UserActive, passwordHash
	return nil
}

// Disable shuts the user out until [User.Enable].
func (u *User) Disable() error { return u.switchTo(UserDisabled) }

// Enable lets a disabled user sign in again.
func (u *User) Enable() error { return u.switchTo(UserActive) }

func (u *User) switchTo(status UserStatus) error {
	if u.Status != UserActive && u.Status != UserDisabled {
		return ErrConflict.Because("The user is %s, and so cannot be enabled or disabled.", u.Status)
	}
	u.Status = status
	return nil
}

// ChangeRole moves a staff user between the staff roles.
func (u *User) ChangeRole(role Role) error {
	if err := role.CheckStaff(); err != nil {
		return err
	}
	if err := u.mustBeStaff(); err != nil {
		return err
	}
	u.Role = role
	return nil
}

// Unenrol marks a staff user as having no second factor, and so no way to sign in.
func (u *User) Unenrol() error {
	if err := u.mustBeStaff(); err != nil {
		return err
	}
	u.Enrolled = false
	return nil
}

func (u *User) mustBeStaff() error {
	if !u.Role.Staff() || u.Status == UserErased {
		return ErrConflict.Because("The user is not a member of staff.")
	}
	return nil
}

// Erase removes the person from the record, which frees the address.
func (u *User) Erase() {
	u.Email = Email(u.ID.String() + "@" + erasedDomain)
	u.PasswordHash, u.Status, u.Owner, u.Enrolled = "", UserErased, false, false
}

// MayManageColleagues refuses all but the active owner of a customer account.
func (u *User) MayManageColleagues() error {
	if !u.Owner || u.Status != UserActive {
		return ErrForbidden.Because("Only the owner of a customer account can manage its colleagues.")
	}
	return nil
}

// Remove has u, the owner, take a colleague out of the account.
func (u *User) Remove(colleague *User) error {
	if err := u.manages(colleague); err != nil {
		return err
	}
	colleague.Erase()
	return nil
}

// HandOver makes a colleague the owner in place of u.
func (u *User) HandOver(colleague *User) error {
	if err := u.manages(colleague); err != nil {
		return err
	}
	if colleague.Status != UserActive {
		return ErrConflict.Because("A disabled colleague cannot become the owner.")
	}
	u.Owner, colleague.Owner = false, true
	return nil
}

// InheritsBefore orders the heirs of an erased owner: active users first, then the longest-standing.
func (u *User) InheritsBefore(other User) bool {
	if u.Status != other.Status {
		return u.Status == UserActive
	}
	return u.CreatedAt.Before(other.CreatedAt)
}

func (u *User) manages(colleague *User) error {
	if err := u.MayManageColleagues(); err != nil {
		return err
	}
	switch {
	case colleague.AccountID != u.AccountID || colleague.Status == UserErased:
		return ErrNotFound
	case colleague.ID == u.ID:
		return ErrConflict.Because("You are the owner. Choose a colleague.")
	}
	return nil
}
