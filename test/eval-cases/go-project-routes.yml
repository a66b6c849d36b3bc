language: Go
review: security
title: Group the project routes by resource
description: |
  The flat route list had become hard to scan. This nests it by resource and registers the pause and resume handlers for webhooks, which were written but not yet reachable.
base:
  go.mod: |
    module example.com/deploys

    go 1.22

    require github.com/go-chi/chi/v5 v5.1.0
  api/roles.go: |
    package api

    import (
    	"net/http"

    	"github.com/go-chi/chi/v5"
    )

    type Role int

    const (
    	None Role = iota
    	Viewer
    	Developer
    	Admin
    )

    type Roles interface {
    	Of(r *http.Request, projectID string) Role
    }

    func (s *Server) require(least Role) func(http.Handler) http.Handler {
    	return func(next http.Handler) http.Handler {
    		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
    			if s.Roles.Of(r, chi.URLParam(r, "project")) < least {
    				http.Error(w, "forbidden", http.StatusForbidden)
    				return
    			}
    			next.ServeHTTP(w, r)
    		})
    	}
    }
  api/server.go: |
    package api

    import "net/http"

    // Handlers leave authorisation to the router.
    type Handlers struct {
    	GetProject, DeleteProject                     http.HandlerFunc
    	ListDeploys, CreateDeploy, RollBack           http.HandlerFunc
    	ListMembers, AddMember, SetRole, RemoveMember http.HandlerFunc
    	ListHooks, CreateHook, PauseHook, ResumeHook  http.HandlerFunc
    }

    type Server struct {
    	Roles Roles
    	H     Handlers
    }
  api/routes.go: |
    package api

    import (
    	"net/http"

    	"github.com/go-chi/chi/v5"
    )

    func (s *Server) Routes() http.Handler {
    	r := chi.NewRouter()
    	viewer, developer, admin := s.require(Viewer), s.require(Developer), s.require(Admin)

    	r.With(viewer).Get("/projects/{project}", s.H.GetProject)
    	r.With(admin).Delete("/projects/{project}", s.H.DeleteProject)
    	r.With(viewer).Get("/projects/{project}/deploys", s.H.ListDeploys)
    	r.With(developer).Post("/projects/{project}/deploys", s.H.CreateDeploy)
    	r.With(developer).Post("/projects/{project}/deploys/{id}/rollback", s.H.RollBack)
    	r.With(viewer).Get("/projects/{project}/members", s.H.ListMembers)
    	r.With(admin).Post("/projects/{project}/members", s.H.AddMember)
    	r.With(admin).Put("/projects/{project}/members/{id}/role", s.H.SetRole)
    	r.With(admin).Delete("/projects/{project}/members/{id}", s.H.RemoveMember)
    	r.With(admin).Get("/projects/{project}/hooks", s.H.ListHooks)
    	r.With(admin).Post("/projects/{project}/hooks", s.H.CreateHook)
    	return r
    }
head:
  api/routes.go: |
    package api

    import (
    	"net/http"

    	"github.com/go-chi/chi/v5"
    )

    func (s *Server) Routes() http.Handler {
    	r := chi.NewRouter()
    	viewer, developer, admin := s.require(Viewer), s.require(Developer), s.require(Admin)

    	r.Route("/projects/{project}", func(r chi.Router) {
    		r.Use(viewer)
    		r.Get("/", s.H.GetProject)
    		r.With(admin).Delete("/", s.H.DeleteProject)

    		r.Route("/deploys", func(r chi.Router) {
    			r.Get("/", s.H.ListDeploys)
    			r.With(developer).Post("/", s.H.CreateDeploy)
    			r.With(developer).Post("/{id}/rollback", s.H.RollBack)
    		})

    		r.Route("/members", func(r chi.Router) {
    			r.Get("/", s.H.ListMembers)
    			r.With(admin).Post("/", s.H.AddMember)
    			r.Route("/{id}", func(r chi.Router) {
    				r.Put("/role", s.H.SetRole)
    				r.With(admin).Delete("/", s.H.RemoveMember)
    			})
    		})

    		r.Route("/hooks", func(r chi.Router) {
    			r.Use(admin)
    			r.Get("/", s.H.ListHooks)
    			r.Post("/", s.H.CreateHook)
    			r.Post("/{id}/pause", s.H.PauseHook)
    			r.Post("/{id}/resume", s.H.ResumeHook)
    		})
    	})
    	return r
    }
labels:
  - path: api/routes.go
    quote: 'r.Put("/role", s.H.SetRole)'
    severity: critical
    text: The route that sets a member's role lost its admin middleware and now needs only the viewer role. Any viewer can make themselves an admin of the project.
    also:
      - path: api/routes.go
        quote: 'r.With(admin).Put("/projects/{project}/members/{id}/role", s.H.SetRole)'
