package usecase_test

import (
	"errors"
	"testing"

	"github.com/codus-nullus/pbx-auth/app/authtest"
	"github.com/codus-nullus/pbx-auth/domain"
)

func TestARequestWhoseSessionEndedMeanwhileChangesNothing(t *testing.T) {
	t.Parallel()
	auth, ctx := authtest.New(t), t.Context()
	owner, admin := auth.Customer(), auth.Admin()
	colleague := auth.Colleague(owner).Principal.UserID
	if err := errors.Join(auth.SignOut(ctx, owner.Principal), auth.SignOut(ctx, admin.Principal)); err != nil {
		t.Fatal(err)
	}
	_, invite := auth.Invite(ctx, owner.Principal, "thief@example.com")
	_, inviteStaff := auth.InviteStaff(ctx, admin.Principal, "thief@example.com", domain.RoleAdmin)
	for act, err := range map[string]error{
		"invite": invite, "invite staff": inviteStaff,
		"hand over": auth.HandOver(ctx, owner.Principal, colleague), "disable": auth.DisableUser(ctx, admin.Principal, colleague),
	} {
		if !errors.Is(err, domain.ErrTokenInvalid) {
			t.Errorf("%s: %v", act, err)
		}
	}
}
