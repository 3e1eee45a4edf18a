package domain_test

import (
	"reflect"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
)

func link(purpose domain.Purpose) *domain.Link {
	l := domain.NewLink(uuid.New(), "token", purpose, member(domain.RoleCustomer).User, at(0))
	return &l
}

func TestALinkGoesToItsUserAndKeepsOnlyADigestOfItsToken(t *testing.T) {
	id, user := uuid.New(), member(domain.RoleCustomer).User
	want := domain.Link{
		ID: id, Token: domain.DigestOf("token"), Purpose: domain.PurposeSignup, Email: user.Email,
		AccountID: user.AccountID, UserID: user.ID, CreatedAt: at(0), ExpiresAt: at(day),
	}
	if got := domain.NewLink(id, "token", domain.PurposeSignup, user, at(0)); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestALinkLastsAsLongAsItsPurposeAllows(t *testing.T) {
	for purpose, life := range map[domain.Purpose]time.Duration{
		domain.PurposeSignup:          day,
		domain.PurposeStaffInvitation: day,
		domain.PurposeInvitation:      7 * day,
		domain.PurposeEmailChange:     time.Hour,
		domain.PurposeEnrolment:       30 * time.Minute,
		domain.PurposePasswordReset:   10 * time.Minute,
	} {
		wantErr(t, string(purpose)+" just in time", link(purpose).Check(at(life-tick), purpose), nil)
		wantErr(t, string(purpose)+" too late", link(purpose).Check(at(life), purpose), domain.ErrLinkInvalid)
	}
}

func TestALinkServesNoOtherPurpose(t *testing.T) {
	redeemable := []domain.Purpose{domain.PurposeSignup, domain.PurposeInvitation}
	wantErr(t, "one of several", link(domain.PurposeInvitation).Check(at(0), redeemable...), nil)
	wantErr(t, "another", link(domain.PurposeStaffInvitation).Check(at(0), redeemable...), domain.ErrLinkInvalid)
	wantErr(t, "none named", link(domain.PurposeSignup).Check(at(0)), domain.ErrLinkInvalid)
}

func TestEnrollingYieldsThePendingSeedWithItsFirstCodeSpent(t *testing.T) {
	l := link(domain.PurposeEnrolment)
	l.PendingSeed = []byte("seed")
	factor, err := l.Enrol(shown(phone, 0), phone, at(0))
	if err != nil || string(factor.Seed) != "seed" {
		t.Errorf("got %+v, %v", factor, err)
	}
	wantErr(t, "the same code at sign-in", factor.Verify(shown(phone, 0), phone, at(0)), domain.ErrTOTPInvalid)
}

func TestAnEnrolmentLinkDiesWithItsFifthWrongCode(t *testing.T) {
	l := link(domain.PurposeEnrolment)
	for range 5 {
		wantErr(t, "before a miss", l.Check(at(0), domain.PurposeEnrolment), nil)
		_, err := l.Enrol(wrongCode, phone, at(0))
		wantErr(t, "a wrong code", err, domain.ErrTOTPInvalid)
	}
	wantErr(t, "after five", l.Check(at(0), domain.PurposeEnrolment), domain.ErrLinkInvalid)
}
