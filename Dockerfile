FROM python:3.11-slim-bookworm AS build
WORKDIR /src
COPY pyproject.toml constraints.txt README.md ./
COPY catalogs catalogs
COPY service service
RUN python -m venv --without-pip /opt/gearselect \
 && python -m pip --python /opt/gearselect/bin/python install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim-bookworm
COPY --from=build /opt/gearselect /opt/gearselect
ENV PATH="/opt/gearselect/bin:$PATH" PYTHONDONTWRITEBYTECODE=1
# A number, so that Kubernetes can tell that it is not root. The service writes no file.
USER 10001:10001
EXPOSE 8000
ENTRYPOINT ["gearselect"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
