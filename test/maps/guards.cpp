#include "Map_folder.h"

#include <gdal_alg.h>

#include <arpa/inet.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <thread>

namespace oum::test {
namespace {

/// Counts the connections to a port of its own on this machine, and hangs up on each.
class Loopback_server {
public:
  Loopback_server() : socket_(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t size = sizeof address;
    REQUIRE(::bind(socket_, reinterpret_cast<sockaddr*>(&address), size) == 0);
    REQUIRE(::listen(socket_, 8) == 0);
    REQUIRE(::getsockname(socket_, reinterpret_cast<sockaddr*>(&address), &size) == 0);
    port_ = std::to_string(ntohs(address.sin_port));
    listener_ = std::thread([this] {
      for (pollfd waiting{socket_, POLLIN, 0}; !has_ended_;)
        if (::poll(&waiting, 1, 20) > 0) {
          ++calls_;
          ::close(::accept(socket_, nullptr, nullptr));
        }
    });
  }
  Loopback_server(const Loopback_server&) = delete;
  Loopback_server& operator=(const Loopback_server&) = delete;
  ~Loopback_server() {
    has_ended_ = true;
    listener_.join();
    ::close(socket_);
  }

  const std::string& port() const { return port_; }
  int take_calls() { return calls_.exchange(0); }

private:
  int socket_;
  std::string port_;
  std::atomic<int> calls_{0};
  std::atomic<bool> has_ended_{false};
  std::thread listener_;
};

std::string raster_vrt(const std::string& source) {
  return R"(<VRTDataset rasterXSize="4" rasterYSize="4"><GeoTransform>0,1,0,4,0,-1</GeoTransform>
    <VRTRasterBand dataType="Float64" band="1"><SimpleSource><SourceFilename>)" +
         source + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>";
}

std::string layer_vrt(const std::string& source) {
  return "<OGRVRTDataSource><OGRVRTLayer name=\"a\"><SrcDataSource>" + source +
         "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
}

} // namespace

TEST_CASE("nothing is fetched from a network, even if a local file asks for it") {
  ::setenv("no_proxy", "*", 1); // a proxy would hide a call from the server
  Loopback_server server;
  const Map_folder folder;
  const std::string url = "http://127.0.0.1:" + server.port() + "/a";
  folder.raster("local.tif", {4, 4, {[](int, int) { return 1; }}, {0, 1, 0, 4, 0, -1}, 0});
  folder.write("service.xml", "<WCS_GDAL><ServiceURL>" + url +
                                  "</ServiceURL><CoverageName>a</CoverageName></WCS_GDAL>");

  // Left to itself, GDAL does call.
  folder.write("a.vrt", raster_vrt("/vsicurl/" + url + ".tif"));
  CPLPushErrorHandler(CPLQuietErrorHandler);
  GDALChecksumImage(folder.open("a.vrt")->GetRasterBand(1), 0, 0, 4, 4);
  CPLPopErrorHandler();
  REQUIRE(server.take_calls() > 0);

  folder.write("inner.vrt", folder.read("a.vrt"));
  for (const std::string& source :
       {url + ".tif", "/vsicurl/" + url + ".tif", "/vsicurl_streaming/" + url + ".tif",
        "/vsicurl/127.0.0.1:" + server.port() + "/a.tif",
        "/vsicurl?url=127.0.0.1:" + server.port() + "/a.tif",
        "/vsizip//vsicurl/" + url + ".zip/a.tif", "NETCDF:\"" + url + ".nc\":a", "WMS:" + url,
        "PG:host=127.0.0.1 port=" + server.port() + " dbname=a", std::string("service.xml"),
        std::string("inner.vrt")}) {
    CAPTURE(source);
    folder.write("a.vrt", raster_vrt(source));
    folder.write("layer.vrt", layer_vrt(source));
    folder.refuses("a.vrt --from 1,1", "only local files");
    folder.refuses("local.tif --from 1,1 --field f=a.vrt", "only local files");
    folder.refuses("layer.vrt --from 1,1", "layer.vrt: ");
    folder.refuses('\'' + source + "' --from 1,1", "oum: ");
    CHECK(server.take_calls() == 0);
  }
  folder.write("a.vrt", R"(<VRTDataset rasterXSize="4" rasterYSize="4">
    <VRTRasterBand dataType="Byte" band="1" subClass="VRTRawRasterBand"><SourceFilename>/vsicurl/)" +
                            url + "</SourceFilename></VRTRasterBand></VRTDataset>");
  folder.refuses("a.vrt --from 1,1", "only local files");
  folder.refuses(url + ".tif --from 1,1", "only local files");
  folder.refuses("local.tif --from file:" + url + ".shp", "only local files");
  folder.refuses("local.tif --from 1,1 --crs " + url, "--crs");
  CHECK(server.take_calls() == 0);
}

TEST_CASE("without GDAL the other formats work, and a map says what is missing") {
  const Map_folder folder;
  folder.raster("a.tif", {4, 4, {[](int, int) { return 1; }}});
  folder.translate_raster("a.tif", "a.asc", "-of AAIGrid");
  std::filesystem::copy_file(OUM_PROGRAM, folder.path("alone")); // which leaves its module behind
  const auto status_of = [&](const std::string& arguments) {
    const std::string command = "cd '" + folder.path("") + "' && ./alone solve " + arguments +
                                " --flat --from " + pixel(0, 0) + " --path " + pixel(3, 3) +
                                " >log 2>&1";
    const int status = std::system(command.c_str());
    return WEXITSTATUS(status);
  };
  CHECK(status_of("a.asc --paths r.geojson") == 0);
  CHECK(folder.features("r.geojson", utm).at(0)->GetGeometryRef()->toLineString()->getX(0) ==
        Approx(west + 5).epsilon(1e-9));
  for (const char* arguments : {"a.tif", "a.asc -o b.tif", "a.asc --field f=a.tif"}) {
    CHECK(status_of(arguments) == 2);
    CHECK_THAT(folder.read("log"),
               Catch::Matchers::Matches(".*tif: this needs GDAL.*libgdal-dev.*\n"));
  }
}

} // namespace oum::test
