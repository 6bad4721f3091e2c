package dev.undercroft.service.errors;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Gives every failure in a resource the shape of {@link ApiError}. */
@Provider
public class ErrorAnswers implements ExceptionMapper<Throwable> {
  @Override
  public Response toResponse(Throwable failure) {
    return ApiError.from(failure).toResponse();
  }
}
