package usecase

import (
	"context"
	"strings"

	"github.com/google/uuid"

	"github.com/codus-nullus/pbx-auth/domain"
	"github.com/codus-nullus/pbx-auth/ports"
)

func withoutHash(m domain.Member) domain.Member {
	m.User.PasswordHash = ""
	return m
}

func (s *service) SearchUsers(ctx context.Context, by domain.Principal, query ports.UserQuery, page domain.Page) (list domain.List[domain.Member], err error) {
	if err := by.MaySupport(); err != nil {
		return list, err
	}
	if query.Text, err = domain.SearchText(query.Text); err != nil {
		return list, err
	}
	if email, err := domain.ParseEmail("q", query.Text); err == nil {
		query.Text = string(email)
	}
	query.Text = strings.TrimPrefix(query.Text, "@")
	list, err = s.Store.FindMembers(ctx, query, page)
	return mapList(list, withoutHash), err
}

func (s *service) GetUser(ctx context.Context, by domain.Principal, id uuid.UUID) (domain.Member, error) {
	if err := by.MaySupport(); err != nil {
		return domain.Member{}, err
	}
	m, err := s.Store.Member(ctx, id)
	return withoutHash(m), err
}

func (s *service) ListUserSessions(ctx context.Context, by domain.Principal, id uuid.UUID, page domain.Page) (domain.List[domain.Session], error) {
	if _, err := s.GetUser(ctx, by, id); err != nil {
		return domain.List[domain.Session]{}, err
	}
	return s.sessionsOf(ctx, id, page)
}

func (s *service) SearchAccounts(ctx context.Context, by domain.Principal, text string, page domain.Page) (list domain.List[domain.Account], err error) {
	if err := by.MaySupport(); err != nil {
		return list, err
	}
	if text, err = domain.SearchText(text); err != nil {
		return list, err
	}
	return s.Store.FindAccounts(ctx, text, page)
}

func (s *service) GetAccount(ctx context.Context, by domain.Principal, id uuid.UUID) (domain.Account, error) {
	if err := by.MaySupport(); err != nil {
		return domain.Account{}, err
	}
	return s.Store.Account(ctx, id)
}
