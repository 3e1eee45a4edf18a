package httpapi

import (
	"context"
	"net/http"
	"time"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

type invitation struct {
	ID        uuid.UUID    `json:"id"`
	Email     domain.Email `json:"email"`
	Role      domain.Role  `json:"role"`
	CreatedAt time.Time    `json:"created_at"`
	ExpiresAt time.Time    `json:"expires_at"`
}

func invitationJSON(i ports.Invitation) invitation {
	return invitation{i.ID, i.Email, i.Role, i.CreatedAt, i.ExpiresAt}
}

func (a *api) invite(ctx context.Context, c call) error {
	body := c.body()
	email := body.text("email")
	if err := body.err(); err != nil {
		return err
	}
	sent, err := a.Invite(ctx, c.by, email)
	return reply(c, http.StatusAccepted, invitationJSON(sent), err)
}

func (a *api) inviteStaff(ctx context.Context, c call) error {
	body := c.body()
	email, role := body.text("email"), domain.Role(body.text("role"))
	if err := body.err(role.CheckStaff); err != nil {
		return err
	}
	sent, err := a.InviteStaff(ctx, c.by, email, role)
	return reply(c, http.StatusAccepted, invitationJSON(sent), err)
}
